export const OSPF_SOURCES = ["ospf-intra", "ospf-inter", "ospf-extern1", "ospf-extern2"] as const;
export const BGP_SOURCES = ["e-bgp", "i-bgp"] as const;
export const ISIS_SOURCES = ["isis-level-1", "isis-level-2", "isis-level-1-external", "isis-level-2-external"] as const;

/** The words of export commands that stand for several sources at once. */
export const FAMILIES = { ospf: OSPF_SOURCES, bgp: BGP_SOURCES, isis: ISIS_SOURCES };
