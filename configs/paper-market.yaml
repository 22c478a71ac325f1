# yaml-language-server: $schema=./schema.json
# The paper's comparison on real prices. Its stock list and indices were not available, so stocks are drawn at random,
# and the dates and factors are this project's choices.
title: The paper's study on S&P 500 stocks

data:
  assets: ../data/sp500-prices.csv.gz
  factors: ../data/sp500-factors.csv.gz
  start: 2002-07-25
  end: 2006-05-10
  caveat: >-
    The index's members are known only from the end of 2004, so these stocks are its members of 2008 and 2012. That
    inflates every return, Nominal's most of all; docs/study.md repeats the study with membership.
estimation: { window: 90 }
rebalance: { every: 90 }

strategies:
  - name: Joint
    model: joint
    riskAversion: &aversions [0, 1, 2, 4, 6, 8, 10]
    confidence: &levels [0.05, 0.5, 0.95]
    criticalValue: normal # the approximation (12) that the paper uses
  - { name: Separable, model: separable, riskAversion: *aversions, confidence: *levels }
  - { name: Nominal, model: nominal, riskAversion: *aversions }
  - { name: Equal weight, model: equal-weight }

study: { replications: 200, sampleAssets: 47 }
seed: 1
