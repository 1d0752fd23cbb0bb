@import dev.cleave.library.report.Page
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
<meta name="color-scheme" content="light dark">
<title>${page.tab()}</title>
<style>$unsafe{page.assets().style()}</style>
</head>
<body>
<p id="waiting" class="card">Drawing this report needs JavaScript, and a browser from 2023 or later.</p>

@if(!page.tally().isEmpty())
<main id="index" hidden>
  <header>
    <h1>${page.title()}</h1>
    <p class="finding" id="foremost"></p>
    <p class="lead" id="tally">${page.tally()}</p>
  </header>
  @if(!page.failures().isEmpty())
  <details id="failures" class="card" open="${page.failures().size() <= 5}">
    <summary>${page.failures().size()} failed</summary>
    <dl>
      @for(Page.Failed failed : page.failures())
      <dt>${failed.title()}</dt>
      <dd>${failed.message()}</dd>
      @endfor
    </dl>
  </details>
  @endif
  <details id="reading" class="card">
    <summary></summary>
    <ul></ul>
  </details>
  <section class="card">
    <div class="bar">
      <h2>Series</h2>
      <input id="filter" type="search" placeholder="Filter by name" aria-label="Filter by name">
    </div>
    <div id="ranking"></div>
    <p class="hint">Each series is listed with its strongest change. Strength compares how much a change lowers the cost with how much noise alone can. Below 1, noise could have made the change.</p>
  </section>
</main>
@endif

<main id="series" hidden>
  <nav id="steps" hidden>
    <a href="#all">← All series</a>
    <a id="previous">Previous</a>
    <a id="next">Next</a>
  </nav>
  <header>
    <h1 id="title"></h1>
    <p class="finding" id="finding"></p>
    <p class="lead"><span id="verdict"></span> <span id="lead"></span></p>
  </header>
  <p class="card" id="own"></p>
  <section class="card" id="plot">
    <div class="bar">
      <div class="buttons" id="stepper" role="group" aria-label="Number of changes">
        <button id="fewer">Fewer</button>
        <output id="count"></output>
        <button id="more">More</button>
      </div>
      <div class="buttons" id="zoom" role="group" aria-label="Zoom">
        <button id="pan-left" aria-label="Move left">‹</button>
        <button id="zoom-out" aria-label="Zoom out">−</button>
        <button id="zoom-in" aria-label="Zoom in">+</button>
        <button id="pan-right" aria-label="Move right">›</button>
        <button id="zoom-reset">All</button>
      </div>
    </div>
    <div id="panels" tabindex="0" role="application" aria-label="Plot" aria-describedby="keys"></div>
    <p id="key"></p>
    <p class="hint"><span id="remarks"></span> <span class="mouse">Drag to zoom, double-click to see all.
      <span id="keys">Keys: ← and → read the rows, Page Up and Page Down go to the changes, + and − zoom.</span></span></p>
    <div id="alternative">
      <p id="alternative-text"></p>
      <div class="command"><code id="command"></code><button id="copy">Copy</button></div>
      <p class="hint" id="command-hint"></p>
    </div>
  </section>
  <section class="card" id="changes-card">
    <h2>Changes</h2>
    <div id="changes"></div>
    <p class="hint">The change would fit nearly as well anywhere from earliest to latest (nominally a 95% interval). Strength compares how much a change lowers the cost with how much noise alone can. Below 1, noise could have made the change. <span id="changes-hint"></span></p>
  </section>
  <section class="card">
    <h2 id="segments-title"></h2>
    <div id="segments"></div>
  </section>
  <div class="pair">
    <section class="card">
      <h2>What was chosen</h2>
      <p id="reason"></p>
      <dl id="method"></dl>
      <ul id="notes"></ul>
    </section>
    <section class="card" id="curve-card">
      <h2>Cost against number of segments</h2>
      <div id="curve"></div>
      <p class="hint" id="curve-hint"></p>
    </section>
  </div>
  <p class="hint" id="source"></p>
</main>

<section id="gate" hidden>
  <h2></h2>
  <div id="findings"></div>
  <p class="hint" id="doubt-hint">A change marked “noise?” has the direction and size to fail the gate, but noise alone could have made it.</p>
  <div id="remarks"></div>
</section>

<footer class="hint">
  Made by Cleave ${page.version()}${page.settings().isEmpty() ? " with no options." : " with"}
  @for(String setting : page.settings())
  <code>${setting}</code>
  @endfor
</footer>
<div id="tip" role="status" hidden></div>

<script id="payload" type="application/octet-stream">$unsafe{page.payload()}</script>
<script>$unsafe{page.assets().library()}</script>
<script type="module">$unsafe{page.assets().script()}</script>
</body>
</html>
