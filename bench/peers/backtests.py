"""The daily backtests of bench/commands/backtesters.ts, from the same files, in skfolio and in cvxportfolio."""

import time

import numpy as np
import pandas as pd


def returns_in(path):
    return pd.read_csv(path, index_col=0, parse_dates=True).pct_change().iloc[1:]


def answer(weights):
    """The times are taken before the weights become text, which is not the peer's work."""
    return {"ended": time.time(), "cpuSeconds": time.process_time(), "weights": np.ravel(weights).tolist()}


def by_skfolio(assets, factors, window, risk_aversion, cost, settings):
    """Mean less θ·variance on the sample covariance, with an ellipsoid around the means. It keeps no accounts."""
    from skfolio_models import walk_forward

    return answer(walk_forward("sample", {"risk_aversion": risk_aversion, **settings}, returns_in(assets), window))


def by_cvxportfolio(assets, factors, window, risk_aversion, cost, settings):
    """Mean less θ·variance on the factor model, which NumPy fits, since cvxportfolio has no regression on factors."""
    import cvxportfolio as cvx

    returns, factor_returns = returns_in(assets), returns_in(factors)
    stocks, indices = np.ascontiguousarray(returns), np.ascontiguousarray(factor_returns)

    def rows_before(t):
        end = returns.index.get_loc(t)
        return slice(end - window, end)

    class Mean(cvx.forecast.BaseForecast):
        def values_in_time(self, t, **_):
            return stocks[rows_before(t)].mean(axis=0)

    class FactorModel(cvx.forecast.BaseForecast):
        def values_in_time(self, t, **_):
            x, y = indices[rows_before(t)], stocks[rows_before(t)]
            exposures = np.linalg.qr(x - x.mean(axis=0))[0].T @ y
            residual = np.einsum("ti,ti->i", y, y) - window * y.mean(axis=0) ** 2 - (exposures**2).sum(axis=0)
            return exposures / np.sqrt(window - 1), residual / (window - x.shape[1] - 1)

    risk = cvx.FactorModelCovariance(num_factors=indices.shape[1], Sigma=None, F_and_d_Forecaster=FactorModel())
    objective, limits = cvx.ReturnsForecast(Mean()) - risk_aversion * risk, [cvx.LongOnly(), cvx.NoCash()]
    policy = cvx.SinglePeriodOptimization(objective, limits, include_cash_return=False, **settings)
    # It does not trade on its data's last row, so it gets one more.
    padded = returns.reindex([*returns.index, returns.index[-1] + pd.Timedelta(days=1)], fill_value=0.0)
    market = cvx.UserProvidedMarketData(returns=padded.assign(cash=0.0), cash_key="cash", min_history=pd.Timedelta(0))
    simulator = cvx.MarketSimulator(market_data=market, costs=[cvx.TransactionCost(a=cost, b=None)])
    held = simulator.backtest(policy, returns.index[window]).h_plus.dropna()[returns.columns].to_numpy()
    return answer(held / held.sum(axis=1, keepdims=True))
