package iga.api.spi;

/** Finds eigenpairs of K x = &lambda; M x, selected by index. */
public interface Eigensolver extends Plugin {
    /**
     * Refuses, before anything is assembled, what this solver cannot do: a kind of pencil, a size, a range.
     *
     * @param kind the interface that the pencil will have: {@link BandedPencil}, {@link MatrixFreePencil} or, if
     *     that was refused, {@link SparsePencil}
     * @param size about how many unknowns it will have
     * @param request what will be asked of it
     * @throws IllegalArgumentException to refuse, with a message that names the solver and the reason
     */
    default void admit(Class<? extends Pencil> kind, long size, EigenRequest request) {}

    /**
     * {@return at least the requested eigenpairs} A solver that finds more anyway may return them all, and is then
     * not asked for them again. Values ascend and count multiplicity, vectors are M-orthonormal, and the result
     * depends neither on the scale of K and M nor on the number of threads.
     *
     * @param pencil K and M
     * @param request which eigenpairs, and the workers to find them with
     * @throws ComputationException if M is not positive definite, or if the eigenpairs cannot be found accurately
     */
    Eigenpairs solve(Pencil pencil, EigenRequest request);
}
