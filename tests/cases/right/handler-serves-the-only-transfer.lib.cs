using System;

namespace Transfers
{
    public class Transfer
    {
        public event Action<int>? Progress;
        public void Send() => Progress?.Invoke(50);
    }
}
