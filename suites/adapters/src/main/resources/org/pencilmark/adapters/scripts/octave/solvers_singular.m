function solvers = solvers_singular()
%SOLVERS_SINGULAR The singular value decomposition.
solvers = {struct('kind', 'svd', 'id', 'svd', 'solve', @decompose)};
end

function output = decompose(problem)
[output.U, S, output.V] = svd(problem.A, 'econ');
output.s = diag(S);
end
