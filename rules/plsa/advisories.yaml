# Beside the advisories in ../_screw and ../_ends.
advisories:
  - id: lubrication.preserved_only
    when: lubrication == "2"
    message: The nut comes ungreased. Fill it with {initial_grease_cm3} cm³ of grease before it runs.
    source: Condition as delivered, page 46; lubrication, page 49
