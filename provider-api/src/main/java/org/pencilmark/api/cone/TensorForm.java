package org.pencilmark.api.cone;

/** A tensor as a problem states it: by its entries, or as one of the two identities. */
public sealed interface TensorForm permits Tensor, IdentityTensor {
    /** This tensor, ready to be contracted. */
    TensorOperator operator(int order, int dim);
}
