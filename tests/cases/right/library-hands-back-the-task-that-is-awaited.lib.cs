using System;

namespace Choices
{
    public readonly struct Maybe<T>(bool hasValue, T value)
    {
        public TResult Match<TResult>(Func<T, TResult> some, Func<TResult> none) => hasValue ? some(value) : none();
    }
}
