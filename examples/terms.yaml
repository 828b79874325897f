# INVENTED TERMS, made up to go with invented-prices.csv. Neither firm exists.
seller:
  name: Example Drives Ltd
  address: |
    1 Sample Road
    Dublin 12
    Ireland
  contact: [Sales desk, sales@drives.example]
  vat_id: IE0000000X
customer:
  name: Specimen Presses Ltd
  address: [2 Pattern Lane, Cork, Ireland]
number: 2030-0042
customer_reference: RFQ 4711
valid_days: 30
delivery: DAP Cork (Incoterms 2020)
payment: 30 days net
discount_pct: 5 %
group_discounts_pct:
  Roller bearings: 12.5 %
surcharges:
  - {title: Alloy surcharge, pct: 2.5 %}
freight: 45.00 EUR
vat_pct: 23 %
combine_quantities: true
# To quote in another currency, give the freight in that too:
# currency: USD
# exchange_rate: 1.0850
