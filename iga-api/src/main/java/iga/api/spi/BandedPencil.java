package iga.api.spi;

/** The pencil of one axis, whose entries can be read. The library implements this interface, and may add to it. */
public interface BandedPencil extends Pencil {
    /** {@return K} */
    BandMatrix stiffness();

    /** {@return M, with the same bandwidth as K} */
    BandMatrix mass();
}
