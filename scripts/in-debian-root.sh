#!/bin/sh
# Runs `make TARGET...` on a copy of this tree inside another Debian release. Needs root.
# The root is built on first use (about 2 GB) and kept in $PIPEROUTE_ROOTS.
# Usage: in-debian-root.sh SUITE TARGET...
set -eu
suite=$1
shift
tree=$(cd "$(dirname "$0")/.." && pwd)
root="${PIPEROUTE_ROOTS:-/var/tmp/piperoute-roots}/$suite"
if [ "$(id -u)" != 0 ]; then
    echo "Entering a Debian root needs root rights: run this with sudo." >&2
    exit 1
fi

if [ ! -e "$root/.complete" ]; then
    "$tree/scripts/install-packages.sh" mmdebstrap debian-archive-keyring git
    echo "Building a Debian $suite root in $root"
    rm -rf --one-file-system "$root"
    mkdir -p "$root"
    # Only make is put in, so the run also proves that the Makefile installs all the rest.
    # It follows the host's policy on the age of package lists, since both use the same mirror.
    check_age=true
    eval "$(apt-config shell check_age Acquire::Check-Valid-Until)"
    mmdebstrap --variant=apt --include=make,ca-certificates \
        --aptopt="Acquire::Check-Valid-Until \"$check_age\"" "$suite" "$root"
    printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d"
    chmod +x "$root/usr/sbin/policy-rc.d"
    touch "$root/.complete"
fi

cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/host-certificates.crt"
mkdir -p "$root/src/piperoute" "$root/src/shared"
find "$root/src/piperoute" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
git -C "$tree" ls-files -z --cached --others --exclude-standard |
    tar -C "$tree" --null --ignore-failed-read -T - -cf - | tar -C "$root/src/piperoute" -xf -
# The tests of the released interface need the history.
git clone --quiet --bare "$tree" "$root/src/piperoute/.git"

# The mounts live in a private namespace, so they end with the run.
exec unshare --mount --propagation private sh -euc '
    root=$1 shared=$2
    shift 2
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    [ ! -d "$shared" ] || mount --bind -o ro "$shared" "$root/src/shared"
    exec chroot "$root" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/sbin:/bin \
        PIP_CERT=/etc/ssl/host-certificates.crt make -C /src/piperoute "$@"
' sh "$root" "$tree/../shared" "$@"
