import { html } from "../html.js";

export const GUIDE = html`<h2>Reading the table</h2>
<div>
  <h3>Three numbers name an orbital</h3>
  <p>An orbital is a standing wave, <var>ψ</var>, of one electron around a nucleus. Where
    |<var>ψ</var>|² is large, the electron is likely to be found.</p>
  <p>The shell <var>n</var> sets its energy and size, the subshell <var>l</var> (s, p, d, f, …) its
    shape, and <var>m</var> how it lies in space. Each picture is scaled to fill its tile: a true 7s
    is over thirty times as wide as 1s.</p>
</div>
<div>
  <h3>Complex orbitals circulate</h3>
  <p>In a complex orbital the wave travels around the <var>z</var> axis, with <var>m</var> whole
    wavelengths to a lap. Only its phase changes on the way, so the probability forms even rings.</p>
  <p>The orbitals +<var>m</var> and −<var>m</var> look alike and run in opposite directions. They are
    the states that a magnetic field along <var>z</var> pulls apart in energy.</p>
</div>
<div>
  <h3>Real orbitals stand still</h3>
  <p>Add or subtract those two opposite waves, and they make one that no longer travels: the rings
    break into lobes of alternating sign. These are the p<sub><var>x</var></sub> and
    d<sub><var>xy</var></sub> of chemistry, handy because bonds have directions.</p>
  <p>Both sets have the same energy, and each can be built from the other. For <var>m</var> = 0 they
    are the same orbital.</p>
</div>
<div>
  <h3>Nodes are where <var>ψ</var> is zero</h3>
  <p>A real orbital has <var>n</var> − 1 nodes. Of these, <var>l</var> are planes or cones through
    the nucleus, and the rest are spheres around it.</p>
  <p>The spheres part an orbital into nested layers, so many pictures have a part cut away to show
    the inside. Go down a column, and each step adds one layer.</p>
</div>
<div>
  <h3>Colour is not always sign</h3>
  <p>A rainbow across a 3D picture can simply tell directions apart. The key on each large picture
    says what its colours mean.</p>
  <p>The real orbitals by sign, and their surfaces, show the sign of <var>ψ</var>: blue is positive
    and orange negative. Lobes of like sign on two atoms overlap to make a bond.</p>
</div>
<div>
  <h3>From orbitals to elements</h3>
  <p>An orbital has room for two electrons. That is why the s, p, d and f blocks of the periodic table are
    2, 6, 10 and 14 elements wide. Beside each subshell stand the elements across which it fills.</p>
  <p>The shapes here are exact for one electron. Among many electrons they stay much the same, but
    the energies shift: potassium starts 4s while 3d is still empty.</p>
</div>`;
