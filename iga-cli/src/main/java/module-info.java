/** The iga command. */
module iga.cli {
    requires iga.api;
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires java.desktop;
    requires org.scijava.parsington;
    requires org.tomlj;
    requires xchart;
    requires static org.jspecify;
}
