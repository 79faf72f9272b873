import { html } from "../html.js";

export const GUIDE = html`<h2>Reading the table</h2>
<div>
  <h3>The blocks are subshells</h3>
  <p>An orbital has room for two electrons, and an s, p, d or f subshell has 1, 3, 5 or 7 orbitals.
    That is why the blocks are 2, 6, 10 and 14 elements wide.</p>
  <p>Each tile shows one orbital of the subshell that is filling there. Open it for the others, and
    for the atom's levels.</p>
</div>
<div>
  <h3>Why 4s fills before 3d</h3>
  <p>Inner electrons screen the nucleus. An s electron dives through them and feels more of its
    charge, while a d electron is kept outside: so in potassium and calcium, 4s lies below 3d.</p>
  <p>As the charge grows, 3d shrinks and sinks below 4s. That is why iron loses its 4s electrons
    first when it becomes an ion.</p>
</div>
<div>
  <h3>Atoms shrink along a row</h3>
  <p>Electrons of one shell screen each other poorly, so each added proton draws them all in. The
    next row starts a new shell, farther out.</p>
  <p>At their true sizes the orbitals show this, and also how deep inside their atoms the 3d and 4f
    subshells lie.</p>
</div>
<div>
  <h3>Colours and signs</h3>
  <p>In two-coloured pictures the colour is the sign of <var>ψ</var>. A rainbow simply tells
    directions apart. The key on each large picture says which it is.</p>
  <p>Only differences of sign matter. The periodic table makes each outermost shell positive; the other
    pictures start positive at the nucleus, and change sign at each node.</p>
</div>
<div>
  <h3>The model</h3>
  <p>Each electron moves in the average field of all of them, found by density functional theory in
    the local density approximation (LDA). The atom is spherical, with both spins alike.</p>
  <p>Relativity is left out. In heavy atoms such as gold it would draw the s orbitals in.</p>
</div>
<div>
  <h3>Levels are not ionisation energies</h3>
  <p>The order and the trends of these levels are a good guide, but the outermost ones lie too high:
    removing an electron takes up to about twice as much energy.</p>
  <p>Even hydrogen is not exact here, since in this model its one electron repels itself.</p>
</div>`;
