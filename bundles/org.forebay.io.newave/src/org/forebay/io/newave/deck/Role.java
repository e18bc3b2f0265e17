package org.forebay.io.newave.deck;

import java.util.Locale;

/** The files that a deck may have. */
enum Role {
  DGER(1, "general data"),
  SISTEMA(2, "subsystems, exchange and load"),
  CONFHD(3, "the hydro configuration"),
  MODIF(4, "changes to the hydro registry"),
  CONFT(5, "the thermal configuration"),
  TERM(6, "thermal plants"),
  CLAST(7, "thermal costs"),
  EXPH(8, "hydro expansion"),
  EXPT(9, "thermal expansion"),
  PATAMAR(10, "load blocks"),
  PMO(13, "NEWAVE's own report"),
  SHIST(17, "settings of NEWAVE's historical simulation"),
  MANUTT(18, "thermal maintenance"),
  VAZPAST(20, "recent inflows"),
  ITAIPU(21, "Itaipu's own constraints"),
  BID(22, "demand-side bidding"),
  C_ADIC(23, "additional loads"),
  LOSS(24, "transmission losses"),
  GTMINPAT(25, "minimum thermal output by load block"),
  ELNINO(26, "El Niño indices"),
  ENSOAUX(27, "El Niño indices"),
  DSVAGUA(28, "water withdrawals"),
  PENALID(29, "penalties"),
  CURVA(30, "the security curve: minimum storage by REE"),
  AGRINT(31, "joint limits on groups of links"),
  ADTERM(32, "advance dispatch of LNG plants"),
  GHMIN(33, "minimum hydro generation"),
  SAR(34, "the risk-aversion surface"),
  CVAR(35, "CVaR"),
  REE(36, "energy reservoirs and their subsystems"),
  RE(37, "electrical limits on groups of hydro plants"),
  TECNO(38, "technologies, for emissions"),
  CASO(0, "the name of the list of files"),
  ARQUIVOS(0, "the list of files"),
  HIDR(0, "the hydro registry"),
  VAZOES(0, "the flow history"),
  POSTOS(0, "names and years of the gauges"),
  SELCOR(0, "settings of NEWAVE's cut selection"),
  POLINJUS(0, "tailrace curves; the registry's are used"),
  VOLREF_SAZ(0, "seasonal reference volumes, for NEWAVE's production function");

  /** The line of arquivos.dat that names it; 0 if its name is fixed. */
  final int line;

  final String content;

  Role(int line, String content) {
    this.line = line;
    this.content = content;
  }

  String stem() {
    return name().toLowerCase(Locale.ROOT);
  }
}
