// Many small objects and arrays that die young: particles bounce in a box, moved by immutable vectors.
class Vector {
    final int x, y;

    Vector(int x, int y) {
        this.x = x;
        this.y = y;
    }

    Vector plus(Vector other) { return new Vector(x + other.x, y + other.y); }

    Vector minus(Vector other) { return new Vector(x - other.x, y - other.y); }

    Vector dividedBy(int divisor) { return new Vector(x / divisor, y / divisor); }

    long dot(Vector other) { return (long) x * other.x + (long) y * other.y; }
}

class Particle {
    static final int SIDE = 1 << 16;
    final Vector position, velocity;

    Particle(Vector position, Vector velocity) {
        this.position = position;
        this.velocity = velocity;
    }

    Particle pulledTo(Vector centre) {
        Vector speed = velocity.plus(centre.minus(position).dividedBy(512));
        Vector next = position.plus(speed);
        if (next.x < 0 || next.x >= SIDE) return new Particle(position, new Vector(-speed.x / 2, speed.y));
        if (next.y < 0 || next.y >= SIDE) return new Particle(position, new Vector(speed.x, -speed.y / 2));
        return new Particle(next, speed);
    }

    int[] cell() { return new int[] {position.x * 8 / SIDE, position.y * 8 / SIDE}; }
}

class Particles {
    public static void main(String[] args) {
        Particle[] particles = new Particle[500];
        int seed = 17;
        for (int i = 0; i < particles.length; i++) {
            seed = seed * 1103515245 + 12345;
            particles[i] = new Particle(new Vector(seed >>> 16, seed & 0xFFFF), new Vector(seed % 900, seed % 701));
        }
        int[][] visits = new int[8][8];
        long energy = 0;
        for (int tick = 0; tick < 11000; tick++) {
            Vector centre = particles[tick % particles.length].position;
            Particle[] next = new Particle[particles.length];
            for (int i = 0; i < particles.length; i++) {
                next[i] = particles[i].pulledTo(centre);
                energy += next[i].velocity.dot(next[i].velocity);
                int[] cell = next[i].cell();
                visits[cell[0]][cell[1]]++;
            }
            particles = next;
        }
        int hash = 0;
        for (int[] row : visits)
            for (int count : row) hash = hash * 31 + count;
        System.out.println("energy " + energy);
        System.out.println("visits " + hash);
    }
}
