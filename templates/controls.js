// The web page's controls. The page reads whole without them, so each is made here.
// All words and numbers come finished from PageScript.java, and enter the page only as text.
(() => {
  "use strict";
  const data = JSON.parse(document.getElementById("controls-data").textContent);
  const words = data.words;
  const NONE = -1;
  const onPick = [];

  function make(tag, attributes, ...children) {
    return fill(document.createElement(tag), attributes, children);
  }

  function draw(tag, attributes) {
    return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, []);
  }

  function fill(element, attributes, children) {
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    element.append(...children.flat().filter(Boolean));
    return element;
  }

  const spoken = make("div", { class: "unseen", role: "status" });
  const keys = make("p", { id: "controls-keys", hidden: "" }, words.keys);
  document.body.append(spoken, keys);

  // Charts. ChartReadings.java describes their data. Each x and y is a pair: wide picture, narrow picture.

  function unpack(panel, chart) {
    const columns = panel.columns.map(([wide, narrow, label, ...given]) => {
      const column = { panel, label, x: [wide, narrow] };
      column.points = given.flatMap((point, index) => {
        if (chart.kind !== "tiles") {
          return { column, series: chart.series[point[0]], y: point.slice(1, 3), value: point[3] };
        }
        const row = panel.rows[index];
        return point === null ? [] : { column, y: row.slice(0, 2), row: row[2], value: point };
      });
      return column;
    });
    panel.points = columns.flatMap((column) => column.points);
    return columns;
  }

  function line(label, value, colour, className = "") {
    const swatch = colour && make("i", {});
    if (swatch) swatch.style.background = colour;
    return make("p", { class: className }, swatch, label && make("span", {}, label), " ", value && make("b", {}, value));
  }

  // A short column is read whole, unless it is to be spoken.
  function describe(point, chart, alone) {
    const { column, series, value } = point;
    const title = column.panel.title && line(column.panel.title, "", "", "heading");
    if (Array.isArray(value)) {
      return [title, line(series.label, "", series.colour, "active"), ...value.map((pair) => line(...pair))];
    }
    const place = column.label && (chart.x ? line(chart.x, column.label) : line(column.label));
    if (!series) return [title, place, line(chart.y, point.row), line(chart.measure, value, "", "active")];
    const shown = alone || column.points.length > 12 ? [point] : column.points;
    const values = shown.map((one) => line(one.series.label, one.value, one.series.colour, one === point ? "active" : ""));
    return [title, place, ...values, chart.measure && line(chart.measure, "", "", "measure")];
  }

  function least(items, cost) {
    return items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
  }

  function moved(point, key, columns, kind) {
    const at = columns.indexOf(point.column);
    const level = (column) => column && (column.points.find((one) => one.series && one.series === point.series)
      || least(column.points, (one) => Math.abs(one.y[0] - point.y[0])));
    const panels = [...new Set(columns.map((column) => column.panel))];
    const panel = (step) => panels[panels.indexOf(point.column.panel) + step]?.points[0];
    const within = (step) => {
      const points = point.column.points;
      if (points.length === 1) return level(columns[at + step]);
      return points[points.indexOf(point) + (kind === "tiles" ? -step : step)];
    };
    const own = columns.filter((column) => column.panel === point.column.panel);
    return {
      ArrowLeft: () => level(columns[at - 1]),
      ArrowRight: () => level(columns[at + 1]),
      ArrowUp: () => within(-1),
      ArrowDown: () => within(1),
      Home: () => level(own[0]),
      End: () => level(own[own.length - 1]),
      PageUp: () => panel(-1),
      PageDown: () => panel(1),
    }[key];
  }

  function explore(figure, chart) {
    const picture = figure.querySelector("[role=img]");
    const svgs = [...figure.querySelectorAll(".wide svg, .narrow svg")];
    if (!picture || svgs.length !== 2) return;
    const columns = chart.panels.flatMap((panel) => unpack(panel, chart));
    const name = figure.querySelector(".title")?.textContent ?? picture.getAttribute("aria-label");
    const frame = make("div", { class: "chart", tabindex: 0, role: "application", "aria-label": name, "aria-describedby": keys.id });
    const reading = make("div", { class: "reading", hidden: "", "aria-hidden": true });
    const cursor = draw("g", { class: "cursor" });
    picture.replaceWith(frame);
    frame.append(picture, reading);
    let current = null;
    const visible = () => (svgs[0].getBoundingClientRect().width > 0 ? 0 : 1);

    function show(point) {
      const view = visible();
      const [x, y] = [point.column.x[view], point.y[view]];
      const [, top, , height] = point.column.panel.boxes[view];
      const upright = chart.kind === "lines" && point.column.label;
      current = point;
      cursor.replaceChildren(draw("circle", { cx: x, cy: y, r: 5 }));
      if (upright) cursor.append(draw("line", { x1: x, x2: x, y1: top, y2: top + height }));
      svgs[view].append(cursor);
      reading.replaceChildren(...describe(point, chart, false).filter(Boolean));
      reading.hidden = false;
      // Beside the point where there is room, and otherwise clear of it, above unless that is off the screen.
      const box = svgs[view].getBoundingClientRect();
      const scale = box.width / svgs[view].viewBox.baseVal.width;
      const [width, tall, room] = [reading.offsetWidth + 1, reading.offsetHeight, frame.clientWidth];
      const beside = [x * scale + 16, x * scale - 16 - width].find((left) => left >= 0 && left + width <= room);
      const above = y * scale - 24 - tall;
      const clear = box.top + above > 80 ? above : y * scale + 24;
      reading.style.left = `${beside ?? Math.max(0, Math.min(room - width, x * scale - width / 2))}px`;
      reading.style.top = `${beside === undefined ? clear : Math.max(0, Math.min(box.height - tall, y * scale - tall / 2))}px`;
    }

    function hide() {
      reading.hidden = true;
      cursor.remove();
    }

    function follow(event) {
      const view = visible();
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svgs[view].getScreenCTM().inverse());
      const panel = chart.panels.find(({ boxes }) => {
        const [left, top, width, height] = boxes[view];
        return at.x > left - 7 && at.x < left + width + 7 && at.y > top - 7 && at.y < top + height + 7;
      });
      if (!panel) return hide();
      show(least(panel.points, ({ column, y }) => {
        const weight = chart.kind === "forest" ? 0 : column.points.length > 1 || column.points[0].series?.dots === false ? 8 : 1;
        return Math.hypot(weight * (column.x[view] - at.x), y[view] - at.y);
      }));
    }

    function press(event) {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const move = moved(current ?? columns[0].points[0], event.key, columns, chart.kind);
      if (!move) return;
      event.preventDefault();
      show(current ? move() ?? current : columns[0].points[0]);
      reading.scrollIntoView({ block: "nearest" });
      spoken.replaceChildren(...describe(current, chart, true).filter(Boolean));
    }

    frame.addEventListener("pointerdown", follow);
    frame.addEventListener("pointermove", follow);
    frame.addEventListener("pointerleave", (event) => event.pointerType === "touch" || hide());
    frame.addEventListener("pointercancel", hide);
    frame.addEventListener("keydown", press);
    frame.addEventListener("blur", hide);
    document.addEventListener("pointerdown", (event) => frame.contains(event.target) || hide());
    document.addEventListener("keydown", (event) => event.key === "Escape" && hide());
    window.addEventListener("resize", hide);
    onPick.push((pick) => svgs.forEach((svg, view) => emphasise(svg, view, chart, pick)));
  }

  // Lines are known by their colour. Dots, and lines that share a colour, get rings.
  function emphasise(svg, view, chart, pick) {
    const lines = chart.series.filter((series) => !series.dots && series.pick !== NONE);
    const own = lines.find((series) => series.pick === pick)?.colour;
    const others = new Set(own ? lines.filter((series) => series.pick !== pick).map((series) => series.colour) : []);
    const shared = others.delete(own);
    svg.querySelectorAll("path").forEach((path) => {
      const stroke = path.getAttribute("stroke");
      path.classList.toggle("faded", others.has(stroke ?? path.getAttribute("fill")));
      path.classList.toggle("bold", stroke === own && !shared && !path.hasAttribute("stroke-linecap"));
    });
    svg.querySelector(".rings")?.remove();
    if (pick === NONE) return;
    const rings = svg.appendChild(draw("g", { class: "rings" }));
    for (const panel of chart.panels) {
      const [x, y, width, height] = panel.boxes[view];
      if (panel.pick === pick) rings.append(draw("rect", { x, y, width, height }));
      panel.points
        .filter(({ series }) => series?.pick === pick && (series.dots || shared))
        .forEach((point) => rings.append(draw("circle", { cx: point.column.x[view], cy: point.y[view], r: point.series.dots ? 7 : 2 })));
    }
  }

  // Tables

  const textOf = (cell) => (cell.querySelector("span, div") ?? cell).textContent;

  // Not finite for a dash, a hidden cell or words.
  function numberIn(cell) {
    const text = textOf(cell).replaceAll(words.thousandsSeparator, "").replace(words.decimalMark, ".");
    return parseFloat(text.replace("−", "-").replace(/^[<>]\s*/, ""));
  }

  // Rows move only among those under the same heading. Totals stay put, and cells without a number go last.
  function sortable(table) {
    const headers = [...table.tHead.rows[table.tHead.rows.length - 1].cells];
    const bodies = [...table.tBodies].map((body) => ({ body, rows: [...body.rows] }));

    function sort(index, sign) {
      const collator = new Intl.Collator(document.documentElement.lang || undefined, { numeric: true });
      const compare = (a, b) => {
        if (!headers[index].classList.contains("n")) return sign * collator.compare(textOf(a.cells[index]), textOf(b.cells[index]));
        const [first, second] = [numberIn(a.cells[index]), numberIn(b.cells[index])];
        return isFinite(first) && isFinite(second) ? sign * (first - second) : isFinite(second) - isFinite(first);
      };
      table.querySelector(".last")?.classList.remove("last");
      for (const { body, rows } of bodies) {
        const runs = [[]];
        rows.forEach((row) => (row.matches(".group, .total") ? runs.push([row], []) : runs[runs.length - 1].push(row)));
        body.append(...runs.flatMap((run) => (sign ? run.sort(compare) : run)));
      }
      table.rows[table.rows.length - 1].classList.add("last");
    }

    headers.forEach((header, index) => {
      if (header.tagName !== "TH") return;
      const button = make("button", { type: "button", class: "sort", title: words.sort }, [...header.childNodes]);
      button.style.setProperty("--inset", button.querySelector("span")?.style.paddingRight || "0px");
      header.append(button);
      button.addEventListener("click", () => {
        const next = { null: "ascending", ascending: "descending" }[header.getAttribute("aria-sort")];
        headers.forEach((other) => other.removeAttribute("aria-sort"));
        if (next) header.setAttribute("aria-sort", next);
        sort(index, { ascending: 1, descending: -1 }[next]);
      });
    });
  }

  // A label stands for its row, for the rows of its group, or for its columns.
  function pickable(table, picks) {
    const marked = [];
    for (const row of table.rows) {
      let column = 0;
      for (const cell of row.cells) {
        const inHead = row.parentNode === table.tHead;
        const pick = inHead || !cell.matches("td.n") ? picks.get(textOf(cell)) : undefined;
        if (pick !== undefined && inHead) {
          const below = [...table.querySelectorAll("tbody tr:not(.group)")].flatMap((one) => [...one.cells].slice(column, column + cell.colSpan));
          marked.push([pick, [cell, ...below]]);
        } else if (pick !== undefined) {
          marked.push([pick, row.matches(".group") ? [...row.parentNode.rows] : [row]]);
        }
        column += cell.colSpan;
      }
    }
    onPick.push((chosen) => {
      table.querySelectorAll(".picked").forEach((element) => element.classList.remove("picked"));
      marked.filter(([pick]) => pick === chosen).forEach(([, elements]) => elements.forEach((element) => element.classList.add("picked")));
    });
  }

  function chooser(given, id) {
    const selects = given.fields.map((field, index) => {
      const select = make("select", {}, field.options.map((option) => make("option", {}, option)));
      select.selectedIndex = given.results[0].choice[index];
      return select;
    });
    const answer = make("div", { role: "status" });
    const amount = ({ label, value, interval, comparison }) => [
      make("dt", {}, label),
      make("dd", {}, make("strong", {}, value), " ", interval),
      comparison && make("dd", {}, comparison),
    ];
    const side = ({ heading, amounts }) => make("div", { class: "side" }, make("p", {}, heading), make("dl", {}, amounts.flatMap(amount)));

    function update() {
      const result = given.results.find(({ choice }) => choice.every((option, index) => option === selects[index].selectedIndex));
      answer.replaceChildren(make("p", { class: "name" }, result ? result.name : given.none));
      if (!result) return;
      answer.append(make("div", { class: "sides" }, result.sides.map(side)), ...result.cautions.map((text) => make("p", { class: "footnote" }, text)));
    }

    update();
    selects.forEach((select) => select.addEventListener("change", update));
    return make("div", { class: "chooser", role: "group", "aria-labelledby": id },
      make("div", { class: "caption" }, make("p", { class: "title", id }, given.title), make("p", { class: "legend" }, given.caption)),
      make("div", { class: "fields" }, selects.map((select, index) => make("label", {}, given.fields[index].label, select))),
      answer);
  }

  function picker() {
    const group = (label, names, first) => names.length > 0
      && make("optgroup", { label }, names.map((name, index) => make("option", { value: first + index }, name)));
    const select = make("select", { autocomplete: "off" },
      make("option", { value: NONE }, words.nothing),
      group(words.scenarios, data.scenarios, 0),
      group(words.units, data.units, data.scenarios.length));
    select.addEventListener("change", () => onPick.forEach((listener) => listener(Number(select.value))));
    const control = make("label", { class: "picker" }, words.pick, select);
    const bar = document.querySelector(".bar");
    if (!bar?.querySelector("a")) return (document.querySelector("main") ?? document.body).prepend(control);
    bar.classList.add("picking");
    bar.querySelector("a").before(control);
  }

  // Finding one's place

  // A table that fits keeps its column headings in view. One that scrolls sideways keeps its row headings, if there is room.
  function pin(table) {
    const frame = table.parentNode;
    const observer = new ResizeObserver(() => {
      const fits = table.offsetWidth <= frame.clientWidth + 1;
      const headings = table.querySelector("[scope=row]")?.offsetWidth;
      frame.classList.toggle("fits", fits);
      frame.classList.toggle("pinned", !fits && headings < 0.6 * frame.clientWidth);
      frame.style.setProperty("--pinned", `${headings}px`);
    });
    [table, frame].forEach((element) => observer.observe(element));
  }

  function clearOf(bar) {
    const style = document.documentElement.style;
    new ResizeObserver(() => {
      style.setProperty("--bar", `${Math.floor(bar.getBoundingClientRect().height)}px`);
      style.scrollPaddingTop = `${bar.offsetHeight + 16}px`;
    }).observe(bar);
  }

  function markSection(links) {
    const update = () => {
      const reached = links.filter((link) => document.getElementById(link.hash.slice(1))?.getBoundingClientRect().top < 160).pop() ?? links[0];
      links.forEach((link) => (link === reached ? link.setAttribute("aria-current", "location") : link.removeAttribute("aria-current")));
    };
    document.addEventListener("scroll", update, { passive: true });
    update();
  }

  // Browsers would end a line at the dash of 50–69.
  function keepRangesWhole(element) {
    for (const node of [...element.childNodes].filter((child) => child.nodeType === Node.TEXT_NODE)) {
      const parts = node.data.split(/(\d+(?:[.,]\d+)*–\d+(?:[.,]\d+)*)/);
      if (parts.length > 1) node.replaceWith(...parts.map((part, index) => (index % 2 ? make("span", { class: "unbroken" }, part) : part)));
    }
  }

  for (const [id, chart] of Object.entries(data.figures)) {
    const figure = document.getElementById(id);
    if (figure) explore(figure, chart);
  }
  for (const [id, grid] of Object.entries(data.tables)) {
    const table = document.querySelector(`table[aria-labelledby='${id}-title']`);
    if (!table?.tHead) continue;
    if (grid.picks.length > 0) pickable(table, new Map(grid.picks));
    if (grid.sorts) sortable(table);
    if (grid.chooser) (table.closest(".tabular") ?? table).after(chooser(grid.chooser, `${id}-chooser`));
  }
  if (onPick.length > 0 && data.scenarios.length + data.units.length > 0) picker();
  document.querySelectorAll(".scroll > table").forEach(pin);
  document.querySelectorAll(".bar").forEach(clearOf);
  document.querySelectorAll("section p, section li").forEach(keepRangesWhole);
  markSection([...document.querySelectorAll("#contents a")]);
  document.querySelector(".chart")?.after(make("p", { class: "hint" }, words.hint));
})();
