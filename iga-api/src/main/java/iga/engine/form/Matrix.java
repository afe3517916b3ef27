package iga.engine.form;

/** The two matrices of K x = lambda M x. */
public enum Matrix {
    STIFFNESS,
    MASS;

    /** Its place in an array that holds something for K and then for M. */
    public int index() {
        return this == STIFFNESS ? 0 : 1;
    }
}
