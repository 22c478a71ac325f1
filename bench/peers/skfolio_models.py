"""skfolio's estimators, set to solve the problems of bench/solves/rivals.ts."""

import numpy as np
from clock import timed
from skfolio import RiskMeasure
from skfolio.cluster import HierarchicalClustering, LinkageMethod
from skfolio.model_selection import WalkForward, cross_val_predict
from skfolio.moments import EmpiricalCovariance, LedoitWolf
from skfolio.optimization import HierarchicalRiskParity, InverseVolatility, MeanRisk, ObjectiveFunction, RiskBudgeting
from skfolio.prior import BaseLoadingMatrix, EmpiricalPrior, LoadingMatrixRegression, TimeSeriesFactorModel
from skfolio.seriation import HierarchicalSeriation
from skfolio.uncertainty_set import EmpiricalMuUncertaintySet
from sklearn.linear_model import LinearRegression


class OneRegression(BaseLoadingMatrix):
    """All assets in one call of NumPy, where skfolio's own estimator fits them one by one."""

    def fit(self, X, y):
        coefficients = np.linalg.pinv(np.column_stack([np.ones(len(y)), y])) @ np.asarray(X)
        self.intercepts_, self.loading_matrix_ = coefficients[0], coefficients[1:].T
        return self


def unrepaired():
    """By default skfolio makes a covariance positive definite, which is slow, and needless unless it is factorised."""
    return EmpiricalPrior(covariance_estimator=EmpiricalCovariance(nearest=False))


def hierarchical_risk_parity():
    """López de Prado's single linkage and order of leaves, in place of Ward's linkage and reordered leaves."""
    clustering = HierarchicalClustering(linkage_method=LinkageMethod.SINGLE, max_clusters=2)
    seriation = HierarchicalSeriation(hierarchical_clustering_estimator=clustering, optimal_ordering=False)
    return HierarchicalRiskParity(prior_estimator=unrepaired(), seriation_estimator=seriation)


def mean_ellipsoid(prior, prior_of_set, **settings):
    return MeanRisk(
        objective_function=ObjectiveFunction.MAXIMIZE_UTILITY,
        prior_estimator=prior,
        mu_uncertainty_set_estimator=EmpiricalMuUncertaintySet(prior_estimator=prior_of_set),
        **settings,
    )


def on_factors(loadings, **settings):
    """With least squares, the factor model's variances are the sample's, so the set needs no second regression."""
    return mean_ellipsoid(TimeSeriesFactorModel(loading_matrix_estimator=loadings), unrepaired(), **settings)


MODELS = {
    "inverse-volatility": lambda: InverseVolatility(prior_estimator=unrepaired()),
    "risk-parity": RiskBudgeting,
    "hierarchical-risk-parity": hierarchical_risk_parity,
    "min-cvar": lambda **settings: MeanRisk(risk_measure=RiskMeasure.CVAR, prior_estimator=unrepaired(), **settings),
    "ledoit-wolf": lambda **settings: MeanRisk(
        prior_estimator=EmpiricalPrior(covariance_estimator=LedoitWolf(store_precision=False, nearest=False)),
        **settings,
    ),
    "sample": lambda **settings: mean_ellipsoid(EmpiricalPrior(), unrepaired(), **settings),
    "factor-model": lambda **settings: on_factors(LoadingMatrixRegression(LinearRegression()), **settings),
    "one-regression": lambda **settings: on_factors(OneRegression(), **settings),
}


def fit(model, settings, windows):
    """The mean time of a fit, and each window's weights."""
    arrays = [{key: np.array(rows) for key, rows in window.items()} for window in windows]
    seconds, weights = timed(lambda: [MODELS[model](**settings).fit(**window).weights_ for window in arrays])
    return {"seconds": seconds / len(windows), "weights": np.concatenate(weights).tolist()}


def walk_forward(model, settings, returns, window):
    days = cross_val_predict(MODELS[model](**settings), returns, cv=WalkForward(train_size=window, test_size=1))
    return np.array([day.weights for day in days])
