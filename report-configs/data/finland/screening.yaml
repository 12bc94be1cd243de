# Whom the simulated programme invited. This generator does not know who attended, or how a cancer was found.
version: 1
report:
  title: Invitations to breast screening in a simulated Finland
  notice: Synthetic data
  disease: breast cancer
  people: women
  date: 2026-01-01
data:
  screening: screening.csv.gz
performance:
  unit: region
  period: year
  by: age
  indicators:
    invitation: {label: Invited in the year, numerator: invited, denominator: women}
    diagnosis: {label: Diagnosed in the year of invitation, numerator: diagnosed, denominator: invited, per: 1000}
