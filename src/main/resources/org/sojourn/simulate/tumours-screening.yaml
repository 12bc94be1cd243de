# How the simulated programme ran. Its cancers are those of the registry beside it.
version: 1
report:
  title: Performance of breast screening in a simulated country
  notice: Synthetic data, invented levels
  disease: breast cancer
  people: women
  date: 2026-01-01
data:
  screening: {file: screening.csv.gz, where: {year: 2020-2024}}
  eligible: {file: eligible.csv.gz, where: {year: 2020-2024}}
performance:
  preset: breast
  unit: centre
  period: year
  by: [screen, age, deprivation]
  deprivation: deprivation
  source: Invented for this example
  indicators:
    participation: {acceptable: 70+, desirable: 80+}
    timeliness: {acceptable: 85+, desirable: 90+}
    interval_cancers: {where: {year: 2020-2022}} # later screens have not been followed for two years
