#!/bin/sh
# Usage: two-hosts.sh MPIRUN RANKS-ON-EACH COMMAND...
# Runs a job on two network namespaces that are joined by one virtual cable and to nothing else. They vanish with this
# process, and the machine's own network is not touched. The status is 77 if they cannot be made.
set -eu
PATH=$PATH:/usr/sbin:/sbin

if [ "$1" != --inside ]; then
    apart="--net --mount --uts"
    [ "$(id -u)" = 0 ] || apart="--user --map-root-user $apart"
    unshare $apart true || exit 77
    exec unshare $apart sh "$0" --inside "$@"
fi

mpirun=$2
ranks=$3
shift 3

make_hosts() {
    mount -t tmpfs none /run &&
        ip netns add far &&
        ip link add near type veth peer name far netns far &&
        ip address add 192.0.2.1/24 dev near &&
        ip -n far address add 192.0.2.2/24 dev far &&
        ip link set lo up && ip link set near up &&
        ip -n far link set lo up && ip -n far link set far up
}
make_hosts || exit 77

# What Open MPI runs in the place of ssh. It tells hosts apart by their names. /run may forbid executing files.
cat > /run/enter-far <<'AGENT'
shift
exec ip netns exec far unshare --uts sh -c "hostname 192.0.2.2; $*"
AGENT
hostname 192.0.2.1

"$mpirun" --allow-run-as-root --oversubscribe --bind-to none --host "192.0.2.1:$ranks,192.0.2.2:$ranks" \
    -np $((2 * ranks)) -x PATH --mca plm_rsh_agent "sh /run/enter-far" --mca orte_keep_fqdn_hostnames 1 \
    --mca pml ob1 --mca btl tcp,self --mca mpi_yield_when_idle 1 \
    --mca btl_tcp_if_include 192.0.2.0/24 --mca oob_tcp_if_include 192.0.2.0/24 "$@"

awk '$1 == "near:" { print $11 }' /proc/net/dev >&2
