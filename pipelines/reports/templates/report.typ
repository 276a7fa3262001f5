// Sets page.json, which writers/pdf.py makes. Its strings are shown as they are, and never evaluated.
#let data = json("page.json")
#let (ink, grey, rule) = (rgb("#1d2733"), rgb("#55606c"), rgb("#d5dae0"))
#let colours = (good: rgb("#1c6b3c"), bad: rgb("#b02a20"), warn: rgb("#8f5200"), muted: grey)
#let washes = (good: rgb("#eef7f1"), bad: rgb("#fcf0ee"), warn: rgb("#fdf6e7"), muted: rgb("#f4f6f8"))

#set document(title: data.title + " · " + data.kicker)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, fill: ink, lang: data.language, ligatures: false)
#set par(leading: 0.5em, spacing: 0.8em)
#set page(paper: "a4", margin: (left: 20mm, right: 14mm, top: 16mm, bottom: 18mm), footer: context {
  set text(size: 8pt, fill: grey)
  grid(columns: (1fr, auto), gutter: 1em, data.footer, counter(page).display("1 / 1", both: true))
})
#show heading.where(level: 1): it => block(above: 1.5em, below: 0.7em, width: 100%, sticky: true,
  stroke: (bottom: 0.8pt + ink), inset: (bottom: 4pt), text(size: 13pt, it.body))

// A name too long for its column may break anywhere. No character is added to it. Ordinary words stay whole.
#let long-word = regex("[^\s]{19,}")
#let ordinary = regex("^[(«“]?\p{L}\p{Ll}{0,23}(-\p{Ll}{1,23})*[),.;:»”]*$")
#let loose(string) = if string.contains(long-word) {
  show long-word: it => if it.text.contains(ordinary) { it } else {
    it.text.clusters().chunks(4).map(piece => box(piece.join())).join()
  }
  string
} else { string }

#let small(string) = text(size: 0.88em, fill: grey, loose(string))
#let subtitle(string) = if string != "" { block(above: 1.2em, below: 0.6em, sticky: true, strong(string)) }
#let footnotes(string) = if string != "" { block(above: 0.6em, small(string)) }

#let entry((string, tone, note)) = {
  if tone == "code" { text(font: "DejaVu Sans Mono", size: 0.78em, loose(string)) }
  else if tone == "" { loose(string) }
  else { text(fill: colours.at(tone), weight: if tone == "muted" { "regular" } else { "bold" }, loose(string)) }
  if note != "" {
    if string != "" { linebreak() }
    small(note)
  }
}

#let tabulate(it) = {
  subtitle(it.title)
  block(above: 0.7em, {
    set text(size: 8.8pt)
    set table.cell(breakable: it.tall)
    table(
      columns: it.columns.map(column => column.at(2) * 1fr),
      align: it.columns.map(column => if column.at(1) { right } else { left }),
      // Words keep their distance from the numbers on their left.
      inset: (x, _) => (left: if x > 0 and it.columns.at(x - 1).at(1) and not it.columns.at(x).at(1) { 9pt } else { 3pt },
        right: 3pt, y: 3.4pt),
      stroke: (_, y) => (bottom: if y == 0 { 0.6pt + grey } else { 0.4pt + rule }),
      table.header(..it.columns.map(column => table.cell(align: bottom + if column.at(1) { right } else { left },
        text(size: 8pt, fill: grey, weight: "bold", hyphenate: true, column.at(0))))),
      ..it.rows.map(row => row.map(entry)).flatten(),
    )
  })
  footnotes(it.notes)
}

#let draw(it) = if it.kind == "table" {
  tabulate(it)
} else if it.kind == "text" {
  par(text(fill: colours.at(it.tone, default: ink), loose(it.text)))
} else if it.kind == "notice" {
  block(width: 100%, inset: (x: 9pt, y: 7pt), fill: washes.at(it.tone), stroke: (left: 2.5pt + colours.at(it.tone)),
    breakable: it.items.len() > 8, {
      text(fill: colours.at(it.tone), weight: "bold", size: 11pt, it.title)
      if it.items.len() > 0 { list(..it.items.map(loose)) }
    })
} else if it.kind == "figures" {
  subtitle(it.title)
  block(breakable: false, grid(
    columns: (1fr,) * it.items.len(),
    inset: (_, y) => (x: 7pt, top: if y == 0 { 7pt } else { 3pt }, bottom: if y == 0 { 3pt } else { 7pt }),
    stroke: (_, y) => (x: 0.5pt + rule) + if y == 0 { (top: 0.5pt + rule) } else { (bottom: 0.5pt + rule) },
    ..it.items.map(((name, _)) => small(name)),
    ..it.items.map(((_, (value, _, note))) => text(size: 14pt, weight: "bold", value) + linebreak() + small(note)),
  ))
} else if it.kind == "facts" {
  subtitle(it.title)
  set text(size: 9.3pt)
  block(breakable: false, table(columns: (6fr, 5fr), inset: 3pt, stroke: (bottom: 0.4pt + rule, rest: none),
    ..it.items.map(((name, value)) => (text(fill: grey, name), entry(value))).flatten()))
} else if it.kind == "chart" {
  block(breakable: false, {
    subtitle(it.title)
    image(bytes(it.svg), format: "svg", width: 100%)
    footnotes(it.note)
  })
} else if it.kind == "picture" {
  block(breakable: false, above: 1em, {
    // Crops are rendered at 1.5 pixels to a point; a sideways page gives a tall one.
    context {
      let size = measure(image(it.file))
      let factor = calc.min(0.55, 160mm / size.width, 90mm / size.height)
      box(stroke: 0.4pt + rule, image(it.file, width: size.width * factor))
    }
    footnotes(it.caption)
  })
} else {
  block(above: 1em, breakable: false, grid(columns: (1fr, 1fr), gutter: 7mm, ..it.blocks.map(draw)))
}

#text(size: 9pt, fill: grey, tracking: 0.06em, upper(data.kicker))
#block(above: 0.7em, text(size: 20pt, weight: "bold", loose(data.title)))
#if data.description != "" { par(loose(data.description)) }

#for section in data.sections {
  let body = heading(section.title) + section.blocks.map(draw).join()
  if section.wide { page(flipped: true, body) } else { body }
}

#if data.signatures != none {
  let (title, columns, roles) = data.signatures
  block(breakable: false, above: 2em, {
    heading(title)
    table(columns: (1fr,) * columns.len(), rows: (auto, 11mm), align: bottom, stroke: (bottom: 0.5pt + grey, rest: none),
      ..columns.map(small), ..roles.map(role => (role,) + ("",) * (columns.len() - 1)).flatten())
  })
}
