function solvers = solvers_pencil()
%SOLVERS_PENCIL Dense eigenvalue problems.
solvers = {struct('kind', 'standard-eigen', 'id', 'eig', 'solve', @standard)};
end

function output = standard(problem)
[output.vectors, output.eigenvalues] = eig(problem.A, 'vector');
end
