package iga.solvers.library;

/** An optional library: its Maven artifact, its module, and a class that shows it to be there. */
public record Library(String artifact, String module, String probeClass) {
    /** Its probe class needs ejml-core too. */
    public static final Library EJML = new Library(
            "org.ejml:ejml-ddense (with ejml-core)",
            "ejml.ddense",
            "org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM");

    /** Refuses a solver whose library is missing, and says what to add. */
    public void requireFor(String solver) {
        try {
            Class.forName(probeClass, false, Library.class.getClassLoader());
        } catch (ClassNotFoundException | NoClassDefFoundError missing) {
            String resolve = Library.class.getModule().isNamed() ? ", and require its module " + module : "";
            throw new IllegalArgumentException(
                    "solver " + solver + " needs a library that is missing: add the artifact " + artifact + resolve,
                    missing);
        }
    }
}
