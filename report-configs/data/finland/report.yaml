# The analyses of Seppänen, Heinävaara and Hakulinen (2006 and 2008), on a synthetic registry.
version: 1
report:
  title: Breast cancer screening in Finland
  subtitle: Incidence and mortality to 2012 under five invitation policies
  notice: Synthetic data
  disease: breast cancer
  people: women
  date: 2026-01-01
data:
  cases: cases.csv.gz
  population: population.csv.gz
  invitations: invitations.csv.gz
  lifeTable: life-table.csv.gz
study:
  ages: 40-74
  ageGroups: [40-49, 50-59, 60-74]
  years: 1987-2001
  followUpEnd: 2002-12-31
  stages:
    localised: [1]
    non-localised: [2]
  unknownStage: [0]
programme:
  ages: 50-59
  interval: 2
incidence:
  ageDegree: auto
  baselineYears: 1975-1986 # before screening
  randomIntercept: true
  standard: 2001
cumulativeIncidence:
  programmes: [50-59, 50-69]
cure:
  distribution: gamma
  cured: [age_group, invitation]
  mean: [year, age, age_group, phase]
  shape: [age_group, invitation]
  profiles: {year: 1995, ages: [45, 55, 65]}
otherCause:
  cuts: [1, 2, 5, 9]
prognosis:
  methods: [cox, excess]
  models:
    stage: [stage]
    stage and age: [stage, age_group]
projection:
  changeYear: 2005
  targetYear: 2012
  trend: linear
  trendOrigin: 2003
  scenarios:
    - {name: A, ages: 50-59} # as now
    - {name: B, ages: 50-65}
    - {name: C, ages: 50-69}
    - {name: D, ages: 40-65}
    - {name: E, stop: true}
mortality:
  earlierDiagnoses: true
backTest:
  cutYears: [1996]
