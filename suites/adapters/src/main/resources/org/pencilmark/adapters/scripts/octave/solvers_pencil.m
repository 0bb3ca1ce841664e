function solvers = solvers_pencil()
%SOLVERS_PENCIL Dense eigenvalue problems.
solvers = {struct('kind', 'standard-eigen', 'id', 'eig', 'solve', @standard), ...
           struct('kind', 'generalized-eigen', 'id', 'eig', 'solve', @generalized), ...
           struct('kind', 'polynomial-eigen', 'id', 'polyeig', 'solve', @polynomial)};
end

function output = standard(problem)
[output.vectors, output.eigenvalues] = eig(problem.A, 'vector');
end

function output = generalized(problem)
[vectors, values] = eig(problem.A, problem.B, 'vector');
output = homogeneous(values, vectors);
end

function output = polynomial(problem)
[vectors, values] = polyeig(problem.coefficients{:});
output = homogeneous(values, vectors);
end

function output = homogeneous(values, vectors)
% Octave returns quotients: Inf stands for the pair (1, 0), and NaN for (0, 0), which says that the problem is singular.
output.alpha = values(:);
output.alpha(isnan(values)) = 0;
output.alpha(isinf(values)) = 1;
output.beta = double(isfinite(values(:)));
output.vectors = vectors;
end
