/** Shell words, and programs that a developer's machine is likely to have. No list is whole, but a miss only costs a believable "command not found". */
export const UNIX_COMMANDS = `
  . : alias autoload bg bind bindkey break builtin caller case cd command compgen complete continue coproc declare dirs disown do done
  echo elif else enable esac eval exec exit export false fc fg fi for function getopts hash help history if jobs kill let local
  logout mapfile popd print printf pushd pwd read readarray readonly rehash return select set setopt shift shopt source suspend test
  then time times trap true type typeset ulimit umask unalias unset unsetopt until wait whence where which while

  arch b2sum base32 base64 basename cat chgrp chmod chown chroot cksum clear comm cp csplit cut date dd df dir dircolors dirname du env
  expand expr factor fmt fold groups head hostid id install join link ln logname ls md5sum mkdir mkfifo mknod mktemp mv nice nl nohup
  nproc numfmt od paste pr printenv readlink realpath reset rm rmdir seq sha1sum sha256sum sha512sum shred shuf sleep sort split stat
  stdbuf stty sum sync tac tail tee timeout touch tput tr truncate tsort tty uname unexpand uniq unlink uptime users wc who whoami yes

  apropos ack ag awk bat bc btop bzip2 cal cmp column dash dc diff egrep emacs exa eza fd fgrep file find fish fzf gawk grep gunzip gzip hexdump
  htop info jq l la less ll locate man more most nano nvim patch pbcopy pbpaste rev rg screen script sed sh bash zsh ksh strings tar tig tldr tmux tree unxz unzip vi view vim
  watch whatis whereis xargs xxd xz yq zcat zip zstd code open xdg-open neofetch cowsay figlet fortune

  adduser apk apt apt-cache apt-get at blkid brew chsh crontab dmesg dnf doas dpkg fdisk flatpak free fuser getent hostname hostnamectl iostat iotop journalctl
  killall last launchctl ldd login lsb_release lsblk lscpu lsmod lsof lspci lsusb ltrace modprobe mount nix pacman passwd perf pgrep pidof pkill ps pstree
  reboot rpm service shutdown snap strace su sudo sw_vers sysctl systemctl top umount useradd usermod vmstat w yum zypper

  ab arp curl dig ftp host http ifconfig ip iptables mtr nc netstat nft nmap nslookup openssl gpg ping route rsync scp sftp socat ss ssh ssh-add ssh-keygen
  tcpdump telnet traceroute ufw wget whois wrk

  ansible ansible-playbook argocd aws az docker docker-compose doctl eksctl flux fly gcloud helm heroku istioctl k k3s k9s kind kubeadm kubectl kubectx kubens
  kustomize minikube nginx oc packer podman pulumi skaffold stern terraform tofu vagrant vault

  ant ar as bazel bun bundle cargo cc clang cmake composer conda ctest dart deno dotnet elixir flutter g++ gcc gdb gem gh ghc git go gradle hg ipython irb java javac
  julia jupyter kotlin ld lldb lua make meson mix mongo mongosh mvn mypy mysql ninja nm node npm npx nvm objdump perl php pip pip3 pipx pnpm poetry psql pytest python python3 R
  rails rake readelf redis-cli ruby ruff rustc rustup sbt scala sqlite3 svn swift tsc uv valgrind yarn zig
`;
