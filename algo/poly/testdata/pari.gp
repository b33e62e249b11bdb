\\ Writes matrices with PARI/GP's answers, one JSON object to a line, for TestAgainstPARI.
\\ pari.jsonl is the output of:  COUNT=60 SCALE=1 gp -q -f pari.gp </dev/null
default(debugmem, 0);
default(parisizemax, 2^30);
default(realprecision, 300); setrand(1);
count = eval(getenv("COUNT")); scale = eval(getenv("SCALE"));

dense(n, top) = matrix(n, n, i, j, random(top));
signed(n) = matrix(n, n, i, j, random(7) - 3);
sparse(n) = matrix(n, n, i, j, (i % n + 1 == j) + (random(3 * n) == 0));
walk(n, moves) = my(M = matid(n), i, j); for(k = 1, moves, i = 1 + random(n); j = 1 + random(n); if(i != j, M[i,] += M[j,])); M;
blocks(v) = matconcat(matdiagonal(v));
hidden(M) = my(P = walk(#M, 2 * #M)); P * M / P;
cyclic(M, k) = my(n = #M); matrix(n * k, n * k, i, j, if(j <= n && i > n * (k - 1), M[i - n * (k - 1), j], j == i + n));
tensor(A, B) = matconcat(matrix(#A, #A, i, j, A[i, j] * B));
size() = 2 + random(4 * scale);
example(k) =
{
  my(A = walk(size(), 10 + random(40 * scale^2)), B = sparse(size() + 2), p);
  if(k == 0, dense(2 * size(), 10^(1 + random(2 * scale^2))),
     k == 1, sparse(3 * size()),
     k == 2, A,
     k == 3, hidden(blocks([A, B, A])),
     k == 4, cyclic(A, 2 + random(3)),
     k == 5, tensor(walk(2 + random(3), 12), B),
     k == 6, hidden(blocks(vector(size(), i, matcompanion(polcyclo(1 + random(12))^(1 + (random(8) == 0)))))),
     k == 7, p = x^(2 * size()) * (x^3 - x - 1); matcompanion(p + (-1)^random(2) * (1 - x^2 - x^3)),
     k == 8, blocks([A, A~^-1, signed(size())]),
     signed(size()));
}

order(M, F) = my(q = vecprod(F)); if(poliscycloprod(q) && subst(q, x, M) == 0, lcm(apply(poliscyclo, F)), 0);
report(M) =
{
  my(p = charpoly(M), F = factor(p), top = -oo, q = 0, r, sizes);
  for(i = 1, #F~, r = polrootsreal(F[i, 1]); if(#r && vecmax(r) > top, top = vecmax(r); q = F[i, 1]));
  print1("{\"matrix\":", vector(#M, i, M[i,]), ",\"characteristic\":\"", p, "\",\"factors\":{");
  for(i = 1, #F~, print1(if(i > 1, ",", ""), "\"", F[i, 1], "\":", F[i, 2]));
  print1("},\"order\":", order(M, F[, 1]~));
  if(q,
    sizes = apply(z -> if(abs(abs(z) - 1) < 1e-250, 0, sign(abs(z) - 1)), polroots(q)~);
    r = top > 1 && #select(s -> s > 0, sizes) == 1;
    print1(",\"minimal\":\"", q, "\",\"root\":\"", strjoin(strsplit(strprintf("%.39e", top * 1.), " ")), "\"");
    print1(",\"pisot\":", if(r && !#select(s -> s == 0, sizes), "true", "false"));
    print1(",\"salem\":", if(r && #select(s -> s == 0, sizes), "true", "false")));
  print("}");
}
for(i = 1, count, report(example(i % 10)));
