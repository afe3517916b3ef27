package iga.engine.declaration;

/** A result that is derived from a mode: one row of C B u, with B the quantity and C the weight. */
public record Output(Rows quantity, Expression weight, int row) {}
