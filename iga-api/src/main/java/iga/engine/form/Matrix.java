package iga.engine.form;

/** The two matrices of K x = lambda M x. */
public enum Matrix {
    STIFFNESS,
    MASS
}
