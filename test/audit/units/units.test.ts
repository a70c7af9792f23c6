import { consistency } from "../../../src/audit/units/consistency.ts";
import { italic } from "../../../src/audit/units/italic.ts";
import { spacing } from "../../../src/audit/units/spacing.ts";
import { testCases } from "../type/cases.ts";

testCases(spacing, {
  quiet: [
    "In the 90s and 2000s, 100s of 0s and 1s ran on RTX 3090s, with 70m parameters, for \\$5m.",
    "See Figs. 2g and 3h, the 300W set, the 2s orbital and the 5th run on an A100 80GB.",
    "Text \\vskip 2mm \\hbox to 3cm{a} \\vrule width 1mm \\hspace{1cm}\\\\ [2mm] more.",
    "It is $10\\text{ ms}$ or $2\\mathrm{m}x$ or $2\\mathrm{min}(a,b)$ or \\SI{10}{ms}.",
  ],
  fixed: [
    ["It takes 2.5s.", "2.5\\,s"],
    ["It takes 30s per run.", "30\\,s"],
    ["It takes 24h.", "24\\,h"],
    ["It is 5m wide.", "5\\,m"],
    ["It takes 10--20ms.", "20\\,ms"],
    ["It takes $10$ms.", "$10$\\,ms"],
    ["It is 5$\\mu$m wide.", "5\\,$\\mu$m"],
    ["It is 5\\textmu m wide.", "5\\,\\textmu m"],
    ["It runs at 2.4GHz, or so.", "2.4\\,GHz"],
    ["It moves 100MB/s.", "100\\,MB/s"],
    ["It takes \\textbf{10}ms.", "\\textbf{10\\,}ms"],
    ["It is $125{\\rm GeV}$.", "125\\,{\\rm GeV}"],
  ],
});

testCases(italic, {
  quiet: [
    "With $m$ and $s$, take $2m + 1$, $0.5 s$, $2ms$ and $x^2 m$.",
    "$dX = 2 dB_t$ and $300K$ items and $\\mu s_i$.",
  ],
  fixed: [
    ["It is $5\\,km$ long.", "$5\\,\\mathrm{km}$"],
    ["It is $2.4GHz$.", "$2.4\\,\\mathrm{GHz}$"],
    ["It is $5 GB$.", "$5\\,\\mathrm{GB}$"],
    ["It is $\\mu = 47.5s$.", "47.5\\,\\mathrm{s}"],
    ["It is $3\\ m/s$.", "\\mathrm{m/s}"],
    ["It is $10~cm^2$.", "10~\\mathrm{cm}^2"],
    ["It is 10 $ms$.", "$\\mathrm{ms}$"],
    ["It is $5\\,\\mu m$.", "\\mu \\mathrm{m}"],
    ["With $m$ and $s$, it takes $10\\,ms$.", "10\\,\\mathrm{ms}"],
    ["$t = 10ms \\pm 2$", "10\\,\\mathrm{ms}"],
  ],
});

testCases(consistency, {
  quiet: ["We use 10,000 and 20,000 items with seed 12345 and widths [64,128,256]."],
  reported: ["We use 10{,}000 and 20{,}000 items, then 30\\,000.", "It gains 5 \\% and 7~\\%, then 9\\%."],
});
