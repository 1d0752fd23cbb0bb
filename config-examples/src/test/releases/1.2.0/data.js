window.BENCHMARK_DATA = {"entries": {"Benchmark": [
{"commit": {"id": "c00a000"}, "date": 1770000000000, "tool": "cargo", "benches": [{"name": "parse", "value": 100, "unit": "ns/iter"}]},
{"commit": {"id": "c01a25f"}, "date": 1770086400000, "tool": "cargo", "benches": [{"name": "parse", "value": 101, "unit": "ns/iter"}]},
{"commit": {"id": "c02a4be"}, "date": 1770172800000, "tool": "cargo", "benches": [{"name": "parse", "value": 102, "unit": "ns/iter"}]},
{"commit": {"id": "c03a71d"}, "date": 1770259200000, "tool": "cargo", "benches": [{"name": "parse", "value": 100, "unit": "ns/iter"}]},
{"commit": {"id": "c04a97c"}, "date": 1770345600000, "tool": "cargo", "benches": [{"name": "parse", "value": 101, "unit": "ns/iter"}]},
{"commit": {"id": "c05abdb"}, "date": 1770432000000, "tool": "cargo", "benches": [{"name": "parse", "value": 102, "unit": "ns/iter"}]},
{"commit": {"id": "c06ae3a"}, "date": 1770518400000, "tool": "cargo", "benches": [{"name": "parse", "value": 100, "unit": "ns/iter"}]},
{"commit": {"id": "c07a099"}, "date": 1770604800000, "tool": "cargo", "benches": [{"name": "parse", "value": 101, "unit": "ns/iter"}]},
{"commit": {"id": "c08a2f8"}, "date": 1770691200000, "tool": "cargo", "benches": [{"name": "parse", "value": 152, "unit": "ns/iter"}]},
{"commit": {"id": "c09a557"}, "date": 1770777600000, "tool": "cargo", "benches": [{"name": "parse", "value": 150, "unit": "ns/iter"}]},
{"commit": {"id": "c10a7b6"}, "date": 1770864000000, "tool": "cargo", "benches": [{"name": "parse", "value": 151, "unit": "ns/iter"}]},
{"commit": {"id": "c11aa15"}, "date": 1770950400000, "tool": "cargo", "benches": [{"name": "parse", "value": 152, "unit": "ns/iter"}]}
]}}
