import { markup } from "./markup.js";

export const STYLE = markup`
:root {
  --page: #f6f5f1; --card: #fff; --ink: #1c2230; --muted: #5f6778; --line: #e3e1da; --track: #efede7; --base: #b9bdc7;
  --value: #4a6bd0; --gap: #d9730d; --gap-ink: #a85200; --good: #1d7556; --bad: #b3261e;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    color-scheme: dark;
    --page: #12151c; --card: #1a1e28; --ink: #e8eaf0; --muted: #9ba3b5; --line: #303645; --track: #272c3a; --base: #596075;
    --value: #839cf5; --gap: #f5a13d; --gap-ink: #f5a13d; --good: #58c79d; --bad: #ff8f87;
  }
}
* { box-sizing: border-box; }
html { font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif; background: var(--page); color: var(--ink); }
body { max-width: 68rem; margin: 0 auto; padding: 3rem 1.25rem; overflow-wrap: break-word; font-variant-numeric: tabular-nums; }
h1, h2, h3, p, dl, dd, ul { margin: 0; }
h1 { font-size: 2.3rem; line-height: 1.15; letter-spacing: -0.02em; }
h2 { font-size: 1.4rem; margin: 2.8rem 0 0.7rem; letter-spacing: -0.01em; }
section > h3 { font-size: 1.05rem; margin: 1.6rem 0 0.5rem; }
i, dt, .remark, .counts, .axis, footer { color: var(--muted); }
.kicker { color: var(--value); font-size: 0.8rem; font-weight: 700; letter-spacing: 0.09em; text-transform: uppercase; }
.remark { margin: 0.5rem 0 0.7rem; }
.name { font-weight: 600; }
.figures, article, .sheet { background: var(--card); border: 1px solid var(--line); border-radius: 0.6rem; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(7rem, 1fr)); gap: 0.8rem; margin: 1.4rem 0; padding: 1rem 1.3rem; }
.figures dt { font-size: 0.85rem; }
.figures dd { font-size: 1.7rem; font-weight: 650; line-height: 1.2; }
.findings, .notes { padding-left: 1.2rem; }
.findings { font-size: 1.05rem; }
.findings li, .notes li { margin: 0.25rem 0; }
nav { display: flex; flex-wrap: wrap; gap: 0.3rem 1.4rem; margin-top: 1.4rem; padding-top: 0.9rem; border-top: 1px solid var(--line); }
a { color: var(--value); font-weight: 600; text-decoration: none; }
a:hover { text-decoration: underline; }
footer { margin-top: 3rem; padding-top: 0.9rem; border-top: 1px solid var(--line); font-size: 0.85rem; }

.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 18rem), 1fr)); gap: 0.7rem; }
article { min-width: 0; padding: 0.8rem 0.95rem; font-size: 0.85rem; }
article h3 { font-size: 1rem; line-height: 1.3; }
.counts { margin-bottom: 0.6rem; font-size: 0.8rem; }
.counts b { color: var(--gap-ink); font-weight: 600; white-space: nowrap; }
.axis, .facts { display: flex; justify-content: space-between; gap: 0 0.6rem; font-size: 0.8rem; }
.axis { border-top: 1px solid var(--base); }
.facts { flex-wrap: wrap; margin-top: 0.3rem; }
.facts div { display: flex; gap: 0.3rem; }
.tallies { display: grid; grid-template-columns: fit-content(55%) 1fr auto; gap: 0.15rem 0.6rem; align-items: center; padding: 0; }
.tallies li { display: contents; }
.tallies span:first-child { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.tallies span:last-child { text-align: right; }

.sheet { overflow-x: auto; padding: 0.2rem 0.5rem; }
table { width: 100%; border-collapse: collapse; font-size: 0.92rem; }
th, td { padding: 0.42rem 0.55rem; text-align: left; }
th { color: var(--muted); font-size: 0.8rem; font-weight: 600; }
td { max-width: 26rem; border-top: 1px solid var(--line); }
.figure { width: 1%; text-align: right; white-space: nowrap; }
.wide { width: 62%; min-width: 12rem; max-width: none; }
.meter { width: 20%; min-width: 5rem; }
.verdict { font-weight: 600; white-space: nowrap; }
.good { color: var(--good); }
.bad { color: var(--bad); }
.value { color: var(--value); }
.gap { color: var(--gap); }
.base { color: var(--base); }
.track { color: var(--track); }
svg { display: block; width: 100%; }
rect { fill: currentColor; }
.bar { height: 0.55rem; border-radius: 0.15rem; }
.strip { height: 1.15rem; shape-rendering: crispEdges; }
.histogram { height: 3.6rem; }

@page { margin: 16mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt system-ui, sans-serif; color: #5f6778; } }
@media print {
  html { font-size: 9.5pt; background: none; }
  body { max-width: none; padding: 0; }
  nav { display: none; }
  h2 { margin-top: 1.8rem; }
  h2, h3, h2 + .remark:not(:last-child), h3 + .remark:not(:last-child) { break-after: avoid; }
  article, tr, .figures, .remark { break-inside: avoid; }
  .sheet { overflow: visible; padding: 0; border: 0; }
  .cards { grid-template-columns: repeat(3, 1fr); }
  td > bdi, td > b { overflow-wrap: anywhere; }
  td > .name { display: inline-block; max-width: 12rem; vertical-align: top; }
  footer { margin-top: 1.5rem; break-before: avoid; }
}
`;
