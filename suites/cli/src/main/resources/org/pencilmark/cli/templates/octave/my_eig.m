function output = my_eig(problem)
[vectors, values] = eig(problem.A);
output = struct('eigenvalues', diag(values), 'vectors', vectors);
end
