import { html } from "../html.js";

export const GUIDE = html`<h2>Reading the pictures</h2>
<div>
  <h3>HOMO, LUMO and the gap</h3>
  <p>The HOMO is the highest orbital that is at least half full, and the LUMO the lowest of the
    others. Numbers count from 1 within a spin, in the order of the file.</p>
  <p>The gap is the difference of their energies. It depends strongly on the method, and is not an
    excitation energy.</p>
</div>
<div>
  <h3>Colours and surfaces</h3>
  <p>The two colours of an orbital are the signs of <var>ψ</var>. Its overall sign is arbitrary, and
    so is the mixture of orbitals that have one energy.</p>
  <p>Each large picture gives its isovalue and its scale, and says what its colours mean. An
    orbital that would overflow its frame is drawn smaller than the others.</p>
</div>
<div>
  <h3>Spins and occupations</h3>
  <p>An unrestricted calculation has orbitals of its own for each spin. Here α stands beside the β
    orbital of the same label, which need not have the same shape.</p>
  <p>Natural orbitals have no energies, and are ordered by their occupations.</p>
</div>`;
