/** The iga command. */
module iga.cli {
    requires iga.api;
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
}
