# The analysis of Uhry and others (2011), on synthetic data.
version: 1
report:
  title: Breast cancer screening and the risk of death in France
  subtitle: A model of the disease’s course in three districts, without a control group
  notice: Synthetic data
  disease: breast cancer
  people: women
  date: 2026-01-01
data:
  rounds: data/france/rounds.csv
  cases: data/france/cases.csv
  lifeTable: data/france/life-table.csv
study:
  ages: 50-69
  years: 1990-1996
  stages:
    node-negative: [pN-]
    node-positive: [pN+]
naturalHistory:
  districts:
    Bas-Rhin: {interval: 2, ageAtFirstScreen: 56, opportunistic: {before: 0.2, between: 0.05}}
    Isère: {interval: 2.5, ageAtFirstScreen: 58, opportunistic: {before: 0.4, between: 0.15}}
    Rhône: {interval: 3, ageAtFirstScreen: 58, opportunistic: {before: 0.3, between: 0.1}}
  comparison:
    onset: 0.0024
    ageAtFirstScreen: 57
    interval: 2
    years: 8
    cuts: [2, 4, 6]
    screened: {where: {source: screened}, expectedFactor: 0.8}
    references:
      general: {where: {source: general}}
      clinical: {where: {source: clinical}, expectedFactor: 1.2}
    overdiagnosis: [0, 0.1, 0.2]
    intervals: [1, 2, 3]
