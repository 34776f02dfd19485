package org.phylobal.plugins.peers;

/** The works that these indices come from. */
final class Sources {
  static final String COLIJN =
      "Colijn C, Gardy J (2014). Phylogenetic tree shapes resolve disease transmission patterns."
          + " Evolution, Medicine, and Public Health 2014:96-108. doi:10.1093/emph/eou018";
  static final String CHINDELEVITCH =
      "Chindelevitch L, Hayati M, Poon AFY, Colijn C (2021). Network science inspires novel tree"
          + " shape statistics. PLOS ONE 16:e0259877.";
  static final String ROSENBERG =
      "Rosenberg NA (2006). The mean and variance of the numbers of r-pronged nodes and"
          + " r-caterpillars in Yule-generated genealogical trees. Annals of Combinatorics"
          + " 10:129-146. doi:10.1007/s00026-006-0278-6";
  static final String JANZEN =
      "Janzen T, Etienne RS (2024). Phylogenetic tree statistics: a systematic overview using the"
          + " new R package treestats. Molecular Phylogenetics and Evolution 200:108168."
          + " doi:10.1016/j.ympev.2024.108168";
  static final String BLUM =
      "Blum MGB, François O, Janson S (2006). The mean, variance and limiting distribution of two"
          + " statistics sensitive to phylogenetic tree balance. Annals of Applied Probability"
          + " 16:2195-2214. doi:10.1214/105051606000000547";

  private Sources() {}
}
