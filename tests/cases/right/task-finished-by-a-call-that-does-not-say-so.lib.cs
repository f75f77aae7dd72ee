using System.Threading.Tasks;

namespace Hosts
{
    public class Host
    {
        private readonly TaskCompletionSource<int> exit = new();
        public void Quit(int code) => exit.SetResult(code);
        public int Serve() => exit.Task.Result;
    }
}
