import { CholeskyDecomposition, EigenvalueDecomposition, inverse, type Matrix } from "ml-matrix";

/** A matrix whose columns combine a basis with these overlaps into an orthonormal one. */
export function orthonormaliser(overlaps: Matrix): Matrix {
  const cholesky = new CholeskyDecomposition(overlaps);
  if (!cholesky.isPositiveDefinite()) throw new Error("the basis is dependent to within rounding");
  return inverse(cholesky.lowerTriangularMatrix.transpose());
}

/** The unit eigenvector of a symmetric matrix's lowest eigenvalue, as a column. */
export function lowestEigenvector(matrix: Matrix): Matrix {
  const { eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return eigenvectorMatrix.getColumnVector(0);
}
