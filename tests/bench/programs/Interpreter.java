// A stack machine with a dense switch, running a program that counts primes by trial division.
class Interpreter {
    static final int PUSH = 0, LOAD = 1, STORE = 2, ADD = 3, MULTIPLY = 4, REMAINDER = 5, LESS = 6,
        DUPLICATE = 7, INCREMENT = 8, JUMP = 9, JUMP_IF_ZERO = 10, HALT = 11;
    static final int CANDIDATE = 0, DIVISOR = 1, COUNT = 2, SUM = 3;

    private final int[] code = new int[100], stack = new int[16], variables = new int[4];
    private int length;

    void emit(int operation) { code[length++] = operation; }

    // Returns where the operand is, so that a forward jump can be patched.
    int emit(int operation, int operand) {
        emit(operation);
        emit(operand);
        return length - 1;
    }

    void assemble(int limit) {
        emit(PUSH, 2); emit(STORE, CANDIDATE);
        int outer = length;
        emit(LOAD, CANDIDATE); emit(PUSH, limit); emit(LESS);
        int done = emit(JUMP_IF_ZERO, 0);
        emit(PUSH, 2); emit(STORE, DIVISOR);
        int inner = length;
        emit(LOAD, DIVISOR); emit(DUPLICATE); emit(MULTIPLY);
        emit(LOAD, CANDIDATE); emit(PUSH, 1); emit(ADD); emit(LESS);
        int prime = emit(JUMP_IF_ZERO, 0);
        emit(LOAD, CANDIDATE); emit(LOAD, DIVISOR); emit(REMAINDER);
        int composite = emit(JUMP_IF_ZERO, 0);
        emit(INCREMENT, DIVISOR); emit(JUMP, inner);
        code[prime] = length;
        emit(INCREMENT, COUNT);
        emit(LOAD, SUM); emit(LOAD, CANDIDATE); emit(ADD); emit(STORE, SUM);
        code[composite] = length;
        emit(INCREMENT, CANDIDATE); emit(JUMP, outer);
        code[done] = length;
        emit(HALT);
    }

    long run() {
        int pc = 0, sp = 0;
        for (long steps = 1; ; steps++) {
            switch (code[pc++]) {
                case PUSH: stack[sp++] = code[pc++]; break;
                case LOAD: stack[sp++] = variables[code[pc++]]; break;
                case STORE: variables[code[pc++]] = stack[--sp]; break;
                case ADD: sp--; stack[sp - 1] += stack[sp]; break;
                case MULTIPLY: sp--; stack[sp - 1] *= stack[sp]; break;
                case REMAINDER: sp--; stack[sp - 1] %= stack[sp]; break;
                case LESS: sp--; stack[sp - 1] = stack[sp - 1] < stack[sp] ? 1 : 0; break;
                case DUPLICATE: stack[sp] = stack[sp - 1]; sp++; break;
                case INCREMENT: variables[code[pc++]]++; break;
                case JUMP: pc = code[pc]; break;
                case JUMP_IF_ZERO: pc = stack[--sp] == 0 ? code[pc] : pc + 1; break;
                case HALT: return steps;
                default: return -1;
            }
        }
    }

    public static void main(String[] args) {
        long steps = 0;
        for (int limit = 30000; limit <= 120000; limit += 30000) {
            Interpreter machine = new Interpreter();
            machine.assemble(limit);
            steps += machine.run();
            System.out.println(machine.variables[COUNT] + " primes below " + limit + " add up to " + machine.variables[SUM]);
        }
        System.out.println(steps + " steps");
    }
}
