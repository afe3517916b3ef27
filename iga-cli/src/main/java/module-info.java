/** The iga command, and its readers of formulas and files for other programs. */
module iga.cli {
    requires transitive iga.api;
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires java.desktop;
    requires java.xml;
    requires org.apache.xmlgraphics.batik.awt.util;
    requires org.apache.xmlgraphics.batik.constants;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.apache.xmlgraphics.batik.util;
    requires org.scijava.parsington;
    requires org.tomlj;
    requires xchart;
    requires static org.jspecify;

    exports iga.cli.read;
}
