/** The balance of phylogenetic trees. Only the two exported packages are promised to last. */
module org.phylobal {
  requires transitive org.pf4j;
  requires static transitive org.jspecify;
  requires java.xml;
  requires com.fasterxml.jackson.core;
  requires com.github.luben.zstd_jni;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports org.phylobal;
  exports org.phylobal.api;
  exports org.phylobal.spi;
}
