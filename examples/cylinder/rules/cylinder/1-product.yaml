# INVENTED: the range and all its figures are made up, as an example.
# What can be ordered, and how it is written.
format: 1
family: cylinder
title: Pneumatic cylinders PC
description: Double-acting cylinders of 32 to 100 mm bore. The range is invented.
source: Invented catalogue, edition 2026

options:
  bore_mm: {title: Bore, values: [32, 40, 50, 63, 80, 100], type: number}
  mounting:
    title: Mounting
    values: {B: basic, F: feet, G: front flange, C: rear clevis, T: centre trunnion}
    default: B
  cushion:
    title: Cushioning
    values: {P: elastic pads, A: adjustable air cushion}
  cushion_length:
    title: Length of the air cushion
    values: {S: short, L: long}
    when: cushion == "A"
  seal:
    title: Seal
    values:
      N: standard
      H1: {title: "heat, first compound", valid_until: 2026-06-30, successor: H2}
      H2: {title: heat, valid_from: 2026-01-01}
      K1: {title: "cold, first compound", valid_until: 2027-06-30, successor: K2}
      K2: {title: cold, valid_from: 2027-01-01}
    default: N
  piston:
    title: Piston
    values: {plain: without a magnet, magnetic: with a magnet for sensors}
    default: plain
  accessories:
    title: Accessories
    multiple: true
    values:
      eye: Rod eye
      fork: Rod fork
      coupler: Self-aligning coupler
      bellows: Bellows
      scraper: Metal scraper
      lock: Rod lock
      guide: Guide unit

inputs:
  stroke_mm:
    title: Stroke
    min: 10
    max: 2000
    step: 5
    product: {value: stroke_mm, repair_from: 100}
  ext_mm:
    title: Rod extension
    min: 0
    max: 300
    step: 1
    default: 0
    product: {value: ext_mm, repair_from: 0}

lookups:
  - table: bores.csv
  - table: mountings.csv
  - table: seals.csv
  - table: accessories.csv
  - table: bellows.csv
    band: {of: stroke_mm, above: above_mm, up_to: up_to_mm}

rules:
  - id: cushion.offered
    title: Cushions offered
    table: cushions.csv
    message: Bore {bore_mm} has no air cushion of length {cushion_length}.
    source: Invented catalogue, cushioning
  - id: mounting.offered
    title: Mountings offered
    table: mountings-offered.csv
    message: Bore {bore_mm} does not come with mounting {mounting}.
    source: Invented catalogue, mountings
  - id: accessory.offered
    title: Accessories offered
    table: accessories-offered.csv
    message: Accessory "{accessories}" is not offered[ for bore {bore_mm}][ with mounting {mounting}].
    source: Invented catalogue, accessories
  - id: rod.end
    title: One part on the rod's thread
    require: count(accessories.eye, accessories.fork, accessories.coupler) <= 1
    message: The rod's thread takes only one of eye, fork and coupler.
    source: Invented catalogue, accessories
  - id: stroke.made
    title: Longest stroke
    actual: stroke_mm
    at_most: stroke_max_mm
    unit: mm
    fit: true
    message: The stroke is {actual} mm; bore {bore_mm} is made up to {limit} mm.
    source: Invented catalogue, bores
  - id: stroke.cushions
    title: Room for both air cushions
    when: given(cushion_length)
    actual: stroke_mm
    at_least: 2 * cushion_mm
    unit: mm
    fit: true
    message: The stroke is {actual} mm; the two air cushions take {limit} mm.
    source: Invented catalogue, cushioning
  - id: stroke.bellows
    title: Bellows for the stroke
    when: accessories.bellows
    require: bellows_size != "none"
    message: Bellows are made for strokes up to 250 mm and from 400 to 800 mm, not for {stroke_mm} mm.
    source: Invented catalogue, accessories

order_code:
  template: "PC {bore_mm}x{stroke_mm}[-{ext_mm}E]-{mounting}-{cushion}{cushion_length}[-{seal}][-{piston}][+{accessories}]"
  spellings:
    piston: {magnetic: M}
    accessories: {eye: EY, fork: FK, coupler: CP, bellows: BL, scraper: SC, lock: LK, guide: GU}

ranking:
  by: [bore_mm, cushion == "A"]
  differ_in: [bore_mm]

exports: [port, magnetic]
values:
  magnetic: piston == "magnetic"
