<#macro outcome word><span class="${(word == "FAILED")?then("bad", (word == "passed")?then("good", "none"))}">${word}</span></#macro>
<#macro failure it>
<article class="failure">
  <h3><span class="bad">${it.verdict?upper_case}</span> ${it.solver} <span class="quiet">${it.kind}</span></h3>
  <p>${it.extent}</p>
  <#if it.check??><p><code>${it.check.id}</code> ${it.check.demand}: ${it.check.measurement}</p></#if>
  <#if it.message?has_content><pre>${it.message}</pre></#if>
  <#if it.example??>
  <p>Smallest example, n = ${it.example["size"]}:</p>
  <pre>${it.example.input}</pre>
  <p>Replay:</p>
  <pre class="command">${it.example.replay}</pre>
  </#if>
  <p class="quiet">From <#list it.sources[0..*12] as source>${source}<#sep>, </#list><#if it.sources?size gt 12> and others</#if>.</p>
</article>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Pencilmark report</title>
<style>
<#include "report.css" parse=false>
</style>
</head>
<body>
<header>
  <p class="brand">Pencilmark report</p>
  <h1<#if passed??> class="${passed?then("good", "bad")}"</#if>>${headline}</h1>
</header>
<main>
<#if passed??>
  <#list warnings as warning><p class="warning">${warning}</p></#list>
  <#list levels>
  <table class="levels">
    <thead><tr><th scope="col">level</th><th scope="col">gate</th><th scope="col">trials</th></tr></thead>
    <tbody><#items as level><tr><th scope="row">${level[0]}</th><td><@outcome level[1]/></td><td>${level[2]}</td></tr></#items></tbody>
  </table>
  </#list>
  <#if duels?size gt 1>
  <h2>Beside the peers</h2>
  <p class="quiet">A ratio below 1 means faster than every peer whose answer is right. The peers’ own failures count as known.</p>
  <div class="scroll" tabindex="0"><table>
    <thead><tr><#list duels?first as title><th scope="col">${title}</th></#list></tr></thead>
    <tbody><#list duels[1..] as duel><tr><th scope="row">${duel[0]}</th><#list duel[1..] as cell><td>${cell}</td></#list></tr></#list></tbody>
  </table></div>
  </#if>
  <#list grids>
  <h2>Solvers by checks</h2>
  <p class="quiet">✓ answers that pass a check, ✗ answers that fail it, ? answers on which it is inconclusive.
    “Missed” marks a check that is only shown, such as one of structure for a solver that does not promise any.</p>
  <#items as grid>
  <details<#if grid.outcome == "FAILED" || grids?size lte 4> open</#if>>
    <summary><strong>${grid.kind}</strong> <@outcome grid.outcome/> <span class="quiet">${grid.tally}</span></summary>
    <div class="scroll" tabindex="0"><table class="grid">
      <thead><tr><th scope="col">solver</th><th scope="col">trials</th><#list grid.checks as check><th scope="col">${check}</th></#list></tr></thead>
      <tbody>
      <#list grid.rows as row>
        <tr><th scope="row">${row.solver}</th><td class="tally"><@outcome row.outcome/> ${row.tally}</td><#list row.cells as cell><td class="${cell.style}" title="${cell.title}">${cell.text}</td></#list></tr>
      </#list>
      </tbody>
    </table></div>
  </details>
  </#items>
  </#list>
  <#list failures><h2>Failures</h2><#items as it><@failure it/></#items></#list>
  <#list mended><h2>Mended, and still in the baseline</h2><ul><#items as entry><li>${entry}</li></#items></ul></#list>
  <#list known><h2>Known failures</h2><details><summary>Listed in the baseline</summary><#items as it><@failure it/></#items></details></#list>
<#elseif !verified>
  <p class="warning">These costs come from other tools’ tables. Pencilmark has not verified the answers behind them.</p>
</#if>
<#list contests as contest>
  <section class="contest">
    <h2>Performance profile<#if contest.title != "profile">: ${contest.title}</#if></h2>
    <p>Higher is better. A curve at τ is the share of all problems that the solver gets right within τ times the best
      solver’s cost, so its left end is how often it wins, and its right end how much it solves at all.</p>
    <#list contest.notes as note><p class="warning">${note}</p></#list>
    <div class="live"><div class="picture">${contest.picture?no_esc}</div></div>
  </section>
</#list>
<#list figures!>
  <h2>Plots</h2>
  <#items as figure>
  <details><summary>${figure.title}</summary><#list figure.pictures as picture><div class="picture">${picture?no_esc}</div></#list></details>
  </#items>
</#list>
<#list runs!>
  <h2>How this was run</h2>
  <#items as run>
  <details<#if runs?size == 1> open</#if>><summary>Run ${run?counter}</summary>
    <dl><#list run as name, value><dt>${name}</dt><dd>${value}</dd></#list></dl>
  </details>
  </#items>
</#list>
</main>
<script type="application/json" id="costs">${data?no_esc}</script>
<script>
<#include "statistics.js" parse=false>
<#include "plot.js" parse=false>
<#include "contest.js" parse=false>
</script>
</body>
</html>
