version: 1
name: USENIX
sources:
  - "Second-hand: the USENIX template, copied at github.com/Orchestra-Research/AI-Research-SKILLs"

# All USENIX events share this style, which has no anonymous mode and does not name the event.
# For a page limit, configure the venue osdi, nsdi or usenix-security, or give page-limit.
style: { yearless: true }

layout: { paper: { second-hand: letter }, text-block: { second-hand: 7 x 9 in }, columns: { second-hand: 2 } }
