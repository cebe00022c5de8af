/** Bodies that a browser shows, and that are not valid XHTML as they stand. */

import { article, settings } from '../../core/test/site.js';

export const untidyHtml = `
<center><font color=red size=7 face="Comic Sans">Old <blink>style</blink></font></center>

<span><div>A block in a span</div></span> <b><p>One</p><p>Two</p></b>

<h2 id="a b">A heading <div>with a block</div></h2><h2 id="a b">The same id</h2><h5></h5>

<ul>Stray text<li value=3>Item</li><ul><li>Nested directly</li></ul><br></ul>
<li>An item alone</li><dd>A definition alone</dd><figcaption>A caption alone</figcaption>
<dl><dd>No term</dd><div><dt>No definition</dt></div></dl><ol type=disc start=x><li>Odd</ol><ul></ul>

<table border=3 width=100% cellpadding=2 summary=x align=center><tfoot><tr><td>Foot</tfoot>
<thead><tr><th scope=nope>Head</thead><thead><tr><th>Second head</thead><caption>Late</caption>
<colgroup><col width=1></colgroup><form><tr><td colspan=0 nowrap valign=TOP bgcolor=ffffff>Cell</form>
<tr></tr></table><table></table>

<figure><p>Before</p><figcaption>Between</figcaption><p>After</p></figure>
<ruby>漢<rp>(</rp><rt>kan</rt><rp>)</rp></ruby><ruby><rb>字</rb></ruby><rt>alone</rt>

<p align=Center lang="en_US" dir=up onclick="x()" o:p=1 "quoted" data-A_b=1 data-ok=1 role=nope
  style="color:red;;font:'x;direction:rtl;background:url(https://other.example/x.png);color:#12">Attributes</p>

<a name=anchor>Named</a> [to it](#anchor) [to nothing](#nothing) <a href="">empty</a>
<a href="javascript:x()">script</a> <a href="http://">no host</a> <a href="mailto:a b@example.org">mail</a>
<a href="https://other.example/a b|c^{d}[e]%zz?q=é#x#y">odd letters</a> <a href="//other.example">no scheme</a>
<a href="/x"><div>A block in a link <img src="https://other.example/a.png"></div></a>

<o:p>Word</o:p> <my-element>Custom</my-element> <time>Today</time> <bdo>Turned</bdo> <acronym title=T>A</acronym>
<dfn><dfn>Twice</dfn></dfn> <del><p>Gone</p></del> <marquee>Moving</marquee> <xmp><b></xmp>

<form action=/x><label>Name <input name=n></label><select><option>A</select><textarea>Typed</textarea>
<button>Send</button></form><noscript>Without scripts</noscript><canvas>No canvas</canvas>

<header><footer><address><main><nav>Landmarks</nav></main></address></footer></header>
<pre><code><div>A line</div><table><tr><td>A table in code</table></code></pre>

<script>secret()</script><style>p { color: red }</style><link rel=stylesheet href="https://other.example/x.css">
<iframe src="//www.youtube.com/embed/abcdefghijk"></iframe>
<video controls><source src="https://other.example/a.mp4">No video</video>
<object><param name=movie value=x><embed src="https://other.example/a.swf"></object>
<img> <img src="data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7" width=50% height=auto border=0 align=left>

<svg viewBox="0 0 90 20" width="90" data-x="1" role="img" onload="x()"><style>@import url(https://other.example/f.css); text { fill: teal }</style>
<defs><linearGradient id="g"><stop offset="0"/></linearGradient><path id="p" d="M0 0h9"/></defs>
<use href="#p" vector-effect="non-scaling-stroke"/><use href="#none"/><image href="https://other.example/a.png"/>
<a href="https://other.example/"><text y="15">Drawn</text></a><script>x()</script>
<foreignObject x="50" width="40" height="20"><div style="display: table-cell"><span><p>Label</p></span></div></foreignObject></svg>

<math><semantics><mrow><mi>x</mi>loose</mrow><annotation encoding="application/x-tex">x</annotation></semantics></math>

Control characters: ${'\u0001\u000c\uffff'} end.
`;

export const formulas = String.raw`
$a^2_i \not= \sqrt[3]{b} \cdot \frac{1}{2} \binom{n}{k} \mathbb{R} \mathbf{v} \mathrm{d}x \operatorname{sgn} x \bmod 2$

$\displaystyle\sum_{i=1}^n \lim\limits_{x\to0} \stackrel{a}{=} \overset{b}{\to} \xrightarrow[c]{d} \mathop{X}_y \mathrel{\hat x} \scriptstyle z$

$\overline{a} \underline{b} \boxed{c} \cancel{d} \color{orange} e \colorbox{yellow}{f} \overbrace{g}^h \phantom{i} \vec j \widetilde{kl}$

$\left(\frac a b\middle|c\right] \big( \quad \! \text{if \textbf{odd}} \rule{1em}{2pt} \raisebox{1em}{u} \llap{v} \prescript{a}{b}{C} \LaTeX \large w$

$$\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix} \begin{cases} a & b \\ c & d \end{cases} \begin{array}{c|c} 1 & 2 \\ \hline 3 & 4 \end{array} \substack{a \\ b}$$

$$
\begin{align} a &= 1 \label{one} \\ b &= \eqref{one} \tag{B} \end{align}
$$

See $\eqref{one}$, and $$a \\ b$$
`;

/** Pieces of text that mean something in XML, or that it forbids. */
export const awkwardPieces = [
  ...`]]> ]] ] > < & " ' -- --> ?> <?x <![CDATA[ &amp; &nbsp; &#1; &#xFFFF; &#xD800; &x; x:y = / a`.split(
    ' ',
  ),
  ...['\0', '\u0001', '\u000b', '\u000c', '\u001b', '\u007f', '\u0085', '\u2028', '\t', ' '],
  ...['\ud800', '\udc00', '\ufdd0', '\ufffe', '\uffff', '\u{1ffff}', '\u{1f375}'],
];

/** A site that has this text in each place from which a book takes some. */
export function siteWithText(text) {
  const words = `A${text}z`;
  const escaped = words.replace(/[&<"]/g, (one) => `&#${one.charCodeAt(0)};`);
  const post = (body) =>
    article({ title: words, date: '2026-01-01', series: 'Basics', author: words }, body);
  return {
    'site/site.json': settings({
      siteName: words,
      siteDescription: words,
      words: { Contents: words },
    }),
    'site/glossary.yaml': `tea: ${JSON.stringify(words)}`,
    'content/a.md': post(
      `## ${words}\n\n\`${words}\` {{Term|tea}}[^1]\n\n~~~\n${words}\n~~~\n\n[^1]: ${words}`,
    ),
    'content/b.md':
      post(`<p title="${escaped}" id="${escaped}" class="${escaped}" data-a="${escaped}">${escaped}
<a href="https://other.example/${escaped}">Link</a><img src="https://other.example/a.png" alt="${escaped}">
<svg><title>${escaped}</title><style>/* ${escaped} */</style><text id="${escaped}">${escaped}</text></svg>
<math alttext="${escaped}"><mtext>${escaped}</mtext></math></p>

<div ${words}><x${text}>Names</div>`),
  };
}
