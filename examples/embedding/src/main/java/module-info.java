/** An application that names iga.api alone, and finds the plugins on its module path. */
module example.embedding {
    requires iga.api;
}
