# Counts and relative risks from Brian Cox, "Estimation of the effect of service screening on breast cancer mortality"
# (slides, Hugh Adam Cancer Epidemiology Unit, University of Otago). docs/validation.md compares the results.
version: 1
report:
  title: Breast cancer deaths that screening could prevent
  subtitle: New Zealand, 1995–1999, from counts published by Brian Cox, University of Otago
  disease: breast cancer
  people: women
  date: 2026-01-01
data:
  deaths: data/new-zealand/deaths.csv
preventedFraction:
  source: >-
    Brian Cox, “Estimation of the effect of service screening on breast cancer mortality” (slides, Hugh Adam Cancer
    Epidemiology Unit, University of Otago). The 3,200 deaths at all ages, the end of the effect after 15 years, the
    delays that the slides leave unmarked and Model 4’s risk at 65–69 (printed as 0.68) are inferred from their results.
  screeningAges: [40-69, 45-69, 50-69]
  deathsAllAges: 3200
  effectEnds: 15
  models: # the delay is 5 years unless given
    Model 1:
      40-49: {risk: 0.9, delay: 10}
      50-54: {risk: 0.95, delay: 10}
      55-59: 0.76
      60-64: 0.68
      65-69: 0.69
    Model 2:
      40-49: {risk: 0.9, delay: 10}
      50-54: 0.76
      55-59: 0.76
      60-64: 0.68
      65-69: 0.69
    Model 3:
      40-49: {risk: 0.84, delay: 10}
      50-54: 0.76
      55-59: 0.76
      60-64: 0.68
      65-69: 0.69
    Model 4:
      40-49: 0.84
      50-54: 0.76
      55-59: 0.76
      60-64: 0.68
      65-69: 0.69
