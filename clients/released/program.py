"""A script written for the second release. What it printed then is in program.py.txt."""

import dendropy
import pandas

import phylobal

TEXT = "(out:9,((((a:1,b:1):1,c:2):1,d:3):1,(e:2,f:2):2):5);"
tree = dendropy.Tree.get(data=TEXT, schema="newick")
tested = phylobal.test(tree, ["sackin", "colless"], outgroup="out")
print(isinstance(tested, pandas.DataFrame), *tested.columns[:22])
print(*map(str, tested.dtypes[:22]))
print(*tested["file"], *tested["p_upper"].round(9), *tested["verdict"])
both = phylobal.compute({"one": tree, "two": "((a,b),(c,d));"}, ["sackin", "furnas-rank"])
print(*both.index, *both["tree"], *both["name"], *both["sackin"], *map(repr, both["furnas-rank"]))
print(*phylobal.compute([tree, TEXT], toll="small=min(a,b)", drop=["a", "b"])["small"])
print(*map(repr, phylobal.moments(range(5, 7), "colless", exact=True)["variance"]))
print(*phylobal.clades(tree, top=1)["larger_clade"])
print(*phylobal.fit(tree, model="yule")["aic"].round(6))
print(phylobal.simulate(6, count=2, seed=3))
print(*phylobal.indices()["id"][:5], *phylobal.models()["id"])
try:
    phylobal.test(tree, level=2)
except ValueError as error:
    print(type(error).__name__)
try:
    phylobal.compute(["(a,b);", "((a,b);"])
except phylobal.PhylobalError as error:
    print(*error.partial["sackin"])
