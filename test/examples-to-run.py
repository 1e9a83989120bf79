# SPDX-License-Identifier: GPL-2.0-only
# The examples that ns-3's test.py runs: each with whether to run it, and whether under valgrind.

cpp_examples = [
    ("idle-hcs", "True", "False"),
    ("idle-hnb", "True", "False"),
    ("idle-multi-rat", "True", "False"),
    ("idle-population", "True", "False"),
    ("idle-procedure", "True", "False"),
    ("idle-study-example", "True", "False"),
]

python_examples = []
